#include "app/gui/ownreport.h"

#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"
#include "core/base/atomicfile.h"
#include "core/base/tr.h"
#include "core/repair/reports/reportexport.h"

#include <QFileInfo>

namespace steward {

void saveOwnReport(Workspace &workspace, Dialogs &dialogs)
{
    workspace.session()->commitTyping();
    const Document &document = workspace.session()->document();
    const QFileInfo file(document.path().isEmpty() ? Tr::tr("metadata") : document.path());
    const QString path = dialogs.fileToSave(
        Tr::tr("Save the Problems as a Report"),
        file.path() + u'/' + Tr::tr("%1-report").arg(file.completeBaseName()) + ".html",
        Tr::tr("Web page (*.html);;Table (*.csv)"));
    if (path.isEmpty())
        return;
    const QList<ExportedFile> files{exportedFile(
        file.fileName(), document.records(), document.findings().all(), document.source()->map)};
    const Result<> saved = writeFileAtomically(
        path, path.endsWith(u".csv", Qt::CaseInsensitive) ? reportCsv(files) : reportHtml(files));
    if (saved)
        emit workspace.statusMessage(Tr::tr("The report is saved."));
    else
        dialogs.showError(Tr::tr("The report was not saved."), saved.error().text);
}

} // namespace steward
