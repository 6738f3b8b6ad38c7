#include "app/gui/filecommands.h"

#include "app/gui/background.h"
#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/rdf/rdffile.h"
#include "core/vocabulary/searchkey.h"

#include <QDir>
#include <QFileInfo>

namespace steward {
namespace {

QString firstLines(const QStringList &lines)
{
    constexpr qsizetype most = 4;
    if (lines.size() <= most + 1)
        return lines.join(u'\n');
    return lines.first(most).join(u'\n') + u'\n'
           + Tr::tr("The same goes for %1 more.").arg(lines.size() - most);
}

} // namespace

FileCommands::FileCommands(Workspace &workspace, Dialogs &dialogs, Settings &settings)
    : m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_settings(settings)
    , m_outsideChanges(workspace, dialogs)
    , m_sheets(workspace, dialogs)
{}

bool FileCommands::startFile(Term recordClass)
{
    const ProfilePointer profile = m_workspace.profile();
    if (!profile->classByIri(recordClass) || !mayDropDocument())
        return false;
    // The first record is there from the start: an untouched form is nothing to save or to undo.
    ParsedRdf content;
    const NewRecord first =
        addRecord(Records(content.graph, *profile), *profile->classByIri(recordClass));
    content.graph.apply(first.edit);
    m_workspace.open(std::move(content), {}, first.node);
    return true;
}

bool FileCommands::chooseAndOpen()
{
    const QString path = m_dialogs.fileToOpen(
        Tr::tr("Open"), m_settings.usualFolder(),
        Tr::tr(
            "Metadata records and sheets (*.ttl *.nt *.rdf *.xml *.turtle *.xlsx);;All files (*)"));
    return !path.isEmpty() && open(path);
}

bool FileCommands::open(const QString &path, const RuleChoice &rules)
{
    if (!load(path, QFileInfo(path).absoluteFilePath(),
              rules.isEmpty() ? m_settings.rulesFor(path) : rules))
        return false;
    remember(path);
    return true;
}

bool FileCommands::openExample()
{
    return load(":/examples/sleep-cohort.ttl", {}, {"health-ri-2"});
}

bool FileCommands::openAsNew(ParsedRdf content)
{
    if (!mayDropDocument())
        return false;
    const FileOpening opening(m_workspace.library(), {});
    std::optional<PreparedDocument> prepared = inBackground(
        Tr::tr("Checking the records…"), [&] { return opening.prepare(std::move(content), {}); });
    if (prepared)
        adopt(std::move(*prepared));
    return prepared.has_value();
}

bool FileCommands::openRecovered(ParsedRdf start, const UnsavedWork &work)
{
    if (!mayDropDocument())
        return false;
    const FileOpening opening(m_workspace.library(), work.rules);
    std::optional<PreparedDocument> prepared = inBackground(Tr::tr("Recovering your work…"), [&] {
        start.notices.clear(); // They were told when the file was opened.
        return opening.prepare(std::move(start), work.path);
    });
    if (!prepared)
        return false;
    m_workspace.open(std::move(prepared->document), prepared->profile, prepared->rules);
    EditSession &session = *m_workspace.session();
    redoWork(work, session.document());
    session.markUnsaved();
    const Edit last = work.edits.value(work.edits.size() - 1);
    const Term lastEdited = (last.added + last.removed).value(0).subject;
    m_workspace.show(lastEdited ? session.records().ownerOf(lastEdited) : Term());
    emit m_workspace.noticeRaised(Tr::tr("Your work is recovered. It is not saved yet."));
    for (const QString &notice : std::as_const(prepared->notices))
        emit m_workspace.noticeRaised(notice);
    if (session.document().hasSyntaxError())
        emit brokenFileOpened();
    return true;
}

bool FileCommands::load(const QString &source, const QString &path, const RuleChoice &rules)
{
    // Asked first, since the answer may be to save the very file that is then read.
    if (!mayDropDocument())
        return false;
    const QString name = QFileInfo(source).fileName();
    const FileOpening opening(m_workspace.library(), rules);
    std::optional<QByteArray> workbook;
    Result<PreparedDocument> prepared;
    const auto read = [&] {
        const Result<QByteArray> bytes = readFileBytes(source);
        if (bytes && isSpreadsheet(*bytes, source))
            workbook = *bytes;
        else
            prepared = bytes ? opening.read(*bytes, source, path) : bytes.error();
    };
    if (!runInBackground(Tr::tr("Opening \"%1\"…").arg(name), read))
        return false;
    if (workbook)
        return m_sheets.open(*workbook, name, rules);
    if (!prepared) {
        const Error &error = prepared.error();
        m_dialogs.showError(
            Tr::tr("\"%1\" cannot be opened.").arg(name),
            error.line > 0
                ? Tr::tr("Line %1, column %2: %3").arg(error.line).arg(error.column).arg(error.text)
                : error.text);
        return false;
    }
    adopt(std::move(*prepared));
    return true;
}

void FileCommands::adopt(PreparedDocument prepared)
{
    m_workspace.open(std::move(prepared.document), prepared.profile, prepared.rules);
    for (const QString &notice : std::as_const(prepared.notices))
        emit m_workspace.noticeRaised(notice);
    if (m_workspace.session()->document().hasSyntaxError())
        emit brokenFileOpened();
}

bool FileCommands::save()
{
    const QString path = m_workspace.session()->document().path();
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool FileCommands::saveAs()
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    QString suggestion = session.document().path();
    if (suggestion.isEmpty()) {
        const QString name = searchKey(session.records().titleOf(m_workspace.firstRecord()))
                                 .left(50)
                                 .trimmed()
                                 .replace(u' ', u'-');
        suggestion = QDir(m_settings.usualFolder())
                         .filePath((name.isEmpty() ? Tr::tr("metadata") : name) + ".ttl");
    }
    const QString path = m_dialogs.fileToSave(
        Tr::tr("Save as"), suggestion, Tr::tr("Turtle (*.ttl);;N-Triples (*.nt);;RDF/XML (*.rdf)"));
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString &path)
{
    EditSession &session = *m_workspace.session();
    session.commitTyping();
    using Verdict = OutsideChanges::Verdict;
    Document &document = session.document();
    const Verdict verdict =
        isSameFile(path, document.path()) ? m_outsideChanges.settleBeforeSaving() : Verdict::Save;
    if (verdict == Verdict::Cancel || verdict == Verdict::SaveElsewhere)
        return verdict == Verdict::SaveElsewhere && saveAs();
    const QString formerPath = document.path();
    Result<> saved;
    const bool isWanted =
        runInBackground(Tr::tr("Saving \"%1\"…").arg(QFileInfo(path).fileName()), [&] {
            saved = verdict == Verdict::Overwrite ? document.overwrite(path) : document.save(path);
        });
    // Cancel can come too late, and the file is then saved.
    if (!saved && !isWanted)
        return false;
    if (!saved) {
        m_dialogs.showError(
            Tr::tr(
                "The file was not saved. Your work is still open; try another place with Save As."),
            saved.error().text);
        return false;
    }
    if (const QStringList notices = session.document().savingNotices(); !notices.isEmpty())
        emit m_workspace.noticeRaised(firstLines(notices));
    session.markSaved();
    m_outsideChanges.watch();
    m_settings.setRulesFor(path, m_workspace.rules());
    remember(path);
    emit documentSaved(formerPath);
    const int errors = int(session.document().findings().count(Severity::Error));
    emit m_workspace.statusMessage(
        errors == 0 ? Tr::tr("Saved.")
                    : Tr::tr("Saved, with %n error(s) still to mend.", nullptr, errors));
    return true;
}

bool FileCommands::close()
{
    if (!mayDropDocument())
        return false;
    m_workspace.close();
    // A choice that no longer loads leaves the rules of the file that was open.
    std::ignore = m_workspace.chooseRules(m_settings.rulesForNewFiles());
    return true;
}

bool FileCommands::mayDropDocument()
{
    EditSession *session = m_workspace.session();
    if (session)
        session->commitTyping();
    if (!session || !session->isModified())
        return true;
    const std::optional<int> answer =
        m_dialogs.ask({Tr::tr("Save the changes to \"%1\"?").arg(displayName()),
                       Tr::tr("If you do not save them, they are lost."),
                       {Tr::tr("&Save"), Tr::tr("&Don't Save")}});
    return answer == 0 ? save() : answer.has_value();
}

QString FileCommands::displayName() const
{
    const QString path = m_workspace.session()->document().path();
    return path.isEmpty() ? Tr::tr("New file") : QFileInfo(path).fileName();
}

void FileCommands::remember(const QString &path)
{
    m_settings.addRecentFile(path);
    emit recentFilesChanged();
}

} // namespace steward
