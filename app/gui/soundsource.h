#pragma once

#include <QString>

namespace steward {

class Dialogs;
class EditSession;

/// Commits typing, and shows `refusal` where the source text then has a fault: the graph is that
/// of an earlier text, so no command may work from it.
bool requireSoundSource(EditSession &session, Dialogs &dialogs, const QString &refusal);

} // namespace steward
