#include "app/gui/recordexport.h"

#include "app/gui/background.h"
#include "app/gui/dialogs.h"
#include "app/gui/workspace.h"
#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/bulk/extraction.h"

#include <QDir>

namespace steward {
namespace {

/// None for Cancel.
QList<Extract> askForExtracts(Workspace &workspace, Dialogs &dialogs, const QList<Term> &chosen,
                              bool isFileEach)
{
    const QString title = Tr::tr("Export the Chosen Records");
    const Records records = workspace.session()->records();
    const QString usual = workspace.settings().usualFolder();
    if (isFileEach) {
        const QString folder = dialogs.folderToSaveIn(title, usual);
        return folder.isEmpty() ? QList<Extract>() : extractsIn(folder, records, chosen, "ttl");
    }
    const QString path = dialogs.fileToSave(
        title,
        chosen.size() == 1 ? extractsIn(usual, records, chosen, "ttl").first().path
                           : QDir(usual).filePath(Tr::tr("records") + ".ttl"),
        Tr::tr("Turtle (*.ttl);;N-Triples (*.nt);;RDF/XML (*.rdf)"));
    return path.isEmpty() ? QList<Extract>() : QList<Extract>{{path, chosen}};
}

bool agreesToReplace(Dialogs &dialogs, const QStringList &paths)
{
    constexpr qsizetype mostNamed = 8;
    QStringList names;
    for (const QString &path : paths.mid(0, mostNamed))
        names.append(QDir::toNativeSeparators(path));
    if (paths.size() > mostNamed)
        names.append(QStringLiteral("…"));
    return dialogs
        .ask({.text = Tr::tr("Replace the files that exist already (%L1)?").arg(paths.size()),
              .detail = names.join(u'\n'),
              .answers = {Tr::tr("&Replace")},
              .isRefusalDefault = true})
        .has_value();
}

struct ExportOutcome
{
    qsizetype written = 0;
    QStringList notices;
    std::optional<Error> error;
};

void writeAllExtracts(const Document &document, const QList<Extract> &extracts,
                      ExportOutcome &outcome)
{
    const Records records = document.records();
    Progress &progress = Progress::current();
    progress.begin(Tr::tr("Writing the files"), extracts.size());
    for (const Extract &extract : extracts) {
        const Result<QStringList> notices = writeExtract(records, document.path(), extract);
        if (!notices) {
            outcome.error = notices.error();
            return;
        }
        outcome.notices += *notices;
        ++outcome.written;
        if (!progress.advance())
            return;
    }
}

} // namespace

void exportChosenRecords(Workspace &workspace, Dialogs &dialogs)
{
    const QList<Term> chosen = workspace.selection();
    if (chosen.isEmpty()) {
        dialogs.tell(Tr::tr("No record is chosen."), Tr::tr("Choose the records to export first."));
        return;
    }
    const std::optional<int> form =
        chosen.size() == 1
            ? 0
            : dialogs.ask({Tr::tr("Export the %L1 chosen records?").arg(chosen.size()),
                           Tr::tr("Their parts, distributions and agents go with them."),
                           {Tr::tr("Into &One File…"), Tr::tr("A File &Each…")}});
    const bool isFileEach = form == 1;
    const QList<Extract> extracts =
        form ? askForExtracts(workspace, dialogs, chosen, isFileEach) : QList<Extract>();
    if (extracts.isEmpty())
        return;
    const Document &document = workspace.session()->document();
    const Result<QStringList> taken = filesInTheWay(extracts, document.path());
    if (!taken) {
        dialogs.showError(Tr::tr("Nothing was exported."), taken.error().text);
        return;
    }
    // For one file, the file dialog has asked.
    if (isFileEach && !taken->isEmpty() && !agreesToReplace(dialogs, *taken))
        return;

    ExportOutcome outcome;
    const bool isFinished = runInBackground(Tr::tr("Exporting the records"),
                                            [&] { writeAllExtracts(document, extracts, outcome); });
    const QString count =
        Tr::tr("Files written: %L1 of %L2.").arg(outcome.written).arg(extracts.size());
    emit workspace.statusMessage(count);
    outcome.notices.removeDuplicates();
    if (isFinished && outcome.error)
        dialogs.showError(count, outcome.error->text);
    else if (!outcome.notices.isEmpty())
        dialogs.tell(count, outcome.notices.join(u'\n'));
}

} // namespace steward
