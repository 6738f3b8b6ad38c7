#pragma once

#include "forms/anchor.h"

class QWidget;

namespace steward {

class EditSession;

// Both refer to the anchor and the field, so they belong in the form that owns those.

/// Finds a value for one field online.
QWidget *valueLookUpButton(EditSession &session, const Anchor &anchor, const Field &field);
/// Fills in a person or an organisation from an online register.
QWidget *recordLookUpButton(EditSession &session, const Anchor &anchor);

} // namespace steward
