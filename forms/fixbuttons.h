#pragma once

#include "core/shacl/finding.h"

class QWidget;

namespace steward {

class EditSession;

/// Offers the remedy for a problem: a button for each of a few fixes, or a menu of many.
/// Null where there is none.
QWidget *fixButtons(EditSession &session, const Finding &problem);

} // namespace steward
