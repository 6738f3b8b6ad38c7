#include "app/gui/soundsource.h"

#include "app/gui/dialogs.h"
#include "core/base/tr.h"
#include "forms/editsession.h"

namespace steward {

bool requireSoundSource(EditSession &session, Dialogs &dialogs, const QString &refusal)
{
    session.commitTyping();
    if (!session.document().hasSyntaxError())
        return true;
    dialogs.showError(refusal, Tr::tr("The source text has a fault. Mend it first, in the Source "
                                      "pane or with Fix All."));
    return false;
}

} // namespace steward
