#pragma once

#include "forms/anchor.h"
#include "forms/editors/valueeditor.h"

namespace steward {

class EditSession;

/// The editor for the object of `triple`, or for a new value where it has none. It follows the
/// field, except where the stored value is of another kind and would not be shown whole.
ValueEditor *createEditor(EditSession &session, const Anchor &anchor, const Field &field,
                          const Triple &triple);

/// Takes a part of a form away. From now on it hears nothing of the session, though it is deleted
/// only later, since this may be called from one of its own signals.
void retire(EditSession &session, QWidget *part);

} // namespace steward
