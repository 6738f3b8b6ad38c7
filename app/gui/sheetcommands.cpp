#include "app/gui/sheetcommands.h"

#include "app/gui/background.h"
#include "app/gui/fileopening.h"
#include "app/gui/soundsource.h"
#include "core/base/tr.h"
#include "core/rdf/rdffile.h"
#include "core/sheet/importplan.h"
#include "core/sheet/sheetexport.h"

#include <QDir>
#include <QFileInfo>

namespace steward {
namespace {

QStringList remarksOn(const SheetContent &sheet)
{
    QStringList remarks;
    for (const Finding &finding : sheet.findings)
        remarks.append(finding.text);
    for (const SheetContent::Question &question : sheet.questions)
        remarks.append(question.text);
    return remarks + sheet.notices;
}

/// A row of one text spans the table.
QList<QStringList> rowsOfRemarks(const QStringList &remarks)
{
    QList<QStringList> rows;
    for (const QString &remark : remarks)
        rows.append(QStringList(remark));
    return rows;
}

QList<QStringList> rowsOfSteps(const ImportPlan &plan)
{
    QList<QStringList> rows;
    for (const ImportPlan::Step &step : plan.steps)
        rows.append({step.record, step.field, step.before, step.after});
    return rows;
}

Dialogs::Choices choicesFor(const QList<SheetContent::Question> &questions)
{
    Dialogs::Choices choices{
        Tr::tr("What Belongs Where?"),
        Tr::tr(
            "Choose the record that each belongs to. You can also link them later, in the form.")};
    for (const SheetContent::Question &question : questions) {
        QStringList answers{Tr::tr("Leave it for now")};
        for (const SheetContent::Question::Answer &answer : question.answers)
            answers.append(answer.text);
        choices.questions.append({question.text, {}, answers});
    }
    return choices;
}

QString readingTitle()
{
    return Tr::tr("Reading the sheet…");
}

QString passedOverNotice(const ImportPlan &plan)
{
    if (plan.valuesPassedOver == 0)
        return {};
    return Tr::
        tr("Your records lack values that were already in the sheet when it was exported (%L1). "
           "They are taken to be removed on purpose. If the sheet was made from someone else's "
           "copy, add them with File › Merge Other Files.")
            .arg(plan.valuesPassedOver);
}

QString sentences(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(u' ');
}

} // namespace

SheetCommands::SheetCommands(Workspace &workspace, Dialogs &dialogs)
    : m_workspace(workspace)
    , m_dialogs(dialogs)
{
    connect(&workspace, &Workspace::closing, this, [this] { m_remarks.clear(); });
}

void SheetCommands::exportRecords()
{
    if (!requireSoundSource(*m_workspace.session(), m_dialogs,
                            Tr::tr("No sheet can be exported yet.")))
        return;
    const Document &document = m_workspace.session()->document();
    const QFileInfo file(document.path());
    write(document.records(), document.findings().problems(),
          document.path().isEmpty()
              ? QDir(m_workspace.settings().usualFolder()).filePath(Tr::tr("collection-sheet"))
              : file.dir().filePath(file.completeBaseName()));
}

void SheetCommands::exportTemplate()
{
    if (EditSession *session = m_workspace.session())
        session->commitTyping();
    const Graph nothing;
    const ProfilePointer profile = m_workspace.profile();
    write(Records(nothing, *profile), {},
          QDir(m_workspace.settings().usualFolder()).filePath(Tr::tr("empty-collection-sheet")));
}

void SheetCommands::write(const Records &records, const QList<Finding> &problems,
                          const QString &suggestion)
{
    const QString path =
        m_dialogs.fileToSave(Tr::tr("Export a Collection Sheet"), suggestion + ".xlsx",
                             Tr::tr("Excel workbook (*.xlsx)"));
    if (path.isEmpty())
        return;
    Result<QByteArray> bytes =
        Error{Tr::tr("A collection sheet is an Excel workbook, so end its name in .xlsx.")};
    if (path.endsWith(u".xlsx", Qt::CaseInsensitive)
        && !runInBackground(Tr::tr("Exporting the sheet…"),
                            [&] { bytes = exportSheet(records, problems); }))
        return;
    if (const Result<> written = bytes ? writeFileAtomically(path, *bytes) : bytes.error();
        !written) {
        m_dialogs.showError(Tr::tr("The sheet was not exported."), written.error().text);
        return;
    }
    emit m_workspace.statusMessage(
        Tr::tr("The sheet for %1 is exported to \"%2\".")
            .arg(records.profile().label(), QDir::toNativeSeparators(path)));
}

void SheetCommands::chooseAndImport()
{
    if (!requireSoundSource(*m_workspace.session(), m_dialogs,
                            Tr::tr("No sheet can be imported yet.")))
        return;
    const QString path =
        m_dialogs.fileToOpen(Tr::tr("Import a Sheet"), m_workspace.settings().usualFolder(),
                             Tr::tr("Excel workbooks (*.xlsx);;All files (*)"));
    if (path.isEmpty())
        return;
    const QString name = QFileInfo(path).fileName();
    Result<SheetFile> file = Error();
    const auto read = [&] {
        const Result<QByteArray> bytes = readFileBytes(path);
        file = bytes ? SheetFile::open(*bytes) : bytes.error();
    };
    if (!runInBackground(readingTitle(), read))
        return;
    if (!file) {
        m_dialogs.showError(Tr::tr("\"%1\" cannot be imported.").arg(name), file.error().text);
        return;
    }
    const ProfilePointer profile = m_workspace.profile();
    if (const std::optional<SheetContent> sheet = readAndAsk(*file, *profile))
        importSheet(*sheet, name, otherProfileText(*file, *profile));
}

void SheetCommands::importSheet(const SheetContent &sheet, const QString &name,
                                const QString &caution)
{
    EditSession &session = *m_workspace.session();
    ImportPlan plan;
    if (!runInBackground(Tr::tr("Comparing the sheet with your records…"),
                         [&] { plan = planImport(session.records(), sheet); }))
        return;
    const QStringList remarks = remarksOn(sheet);
    const QString title = Tr::tr("Import a Sheet");
    const QString cautions = sentences({caution, passedOverNotice(plan)});
    if (plan.edit.isEmpty()) {
        const QString verdict = Tr::tr("\"%1\" holds no change to your records.").arg(name);
        if (remarks.isEmpty())
            m_dialogs.tell(verdict, cautions);
        else
            m_dialogs.review({title,
                              sentences({verdict, cautions}),
                              {Tr::tr("Remarks on the sheet")},
                              rowsOfRemarks(remarks)});
        return;
    }
    const QString introduction = sentences(
        {Tr::tr("\"%1\" brings %2 and changes %3. Undo takes it all back.")
             .arg(name, Tr::tr("%n new record(s)", nullptr, int(plan.newRecords)),
                  Tr::tr("%n existing record(s)", nullptr, int(plan.changedRecords))),
         cautions, remarks.isEmpty() ? QString() : Tr::tr("Remarks on the sheet come first.")});
    if (!m_dialogs.review({title,
                           introduction,
                           {Tr::tr("Record"), Tr::tr("Field"), Tr::tr("Now"), Tr::tr("Becomes")},
                           rowsOfRemarks(remarks) + rowsOfSteps(plan),
                           {Tr::tr("&Import")}}))
        return;
    session.submit(plan.edit, {Tr::tr("Import"), m_workspace.current(), m_workspace.current()});
    m_remarks = remarks;
    m_workspace.show(m_workspace.current());
    emit m_workspace.statusMessage(Tr::tr("\"%1\" is imported.").arg(name));
}

bool SheetCommands::open(const QByteArray &bytes, const QString &name, const RuleChoice &rules)
{
    Result<SheetFile> file = Error();
    if (!runInBackground(readingTitle(), [&] { file = SheetFile::open(bytes); }))
        return false;
    if (!file) {
        m_dialogs.showError(Tr::tr("\"%1\" cannot be opened.").arg(name), file.error().text);
        return false;
    }
    RuleChoice choice = rules.isEmpty() ? RuleChoice{file->profileId()} : rules;
    Result<ProfilePointer> profile = m_workspace.library().load(choice);
    QString caution;
    if (!profile) {
        caution =
            Tr::tr("The rules chosen for this file cannot be used. %1").arg(profile.error().text);
        choice = {};
        profile = m_workspace.library().builtIn({});
    }
    std::optional<SheetContent> sheet = readAndAsk(*file, **profile);
    if (!sheet)
        return false;

    ParsedRdf content{.graph = std::move(sheet->graph)};
    content.layout.prefixes = sheet->prefixes;
    std::unique_ptr<Document> document;
    if (!runInBackground(Tr::tr("Checking the records…"),
                         [&] { document = documentForWindow(*profile, std::move(content), {}); }))
        return false;
    m_workspace.open(std::move(document), *profile, choice);
    m_workspace.session()->markUnsaved();
    m_remarks = remarksOn(*sheet);
    emit m_workspace.noticeRaised(sentences(
        {Tr::tr("The records of \"%1\" are now a new file, which is not saved yet.").arg(name),
         Tr::tr("It is checked against %1.").arg(m_workspace.profile()->label()),
         otherProfileText(*file, **profile), caution}));
    if (hasRemarks())
        showRemarks();
    return true;
}

void SheetCommands::showRemarks()
{
    m_dialogs.review({Tr::tr("Remarks on the Sheet"),
                      Tr::tr("This could not be read as it stood, or had to be assumed. To see it "
                             "again, choose File, Collection Sheet, Remarks on the Sheet."),
                      {Tr::tr("Remarks on the sheet")},
                      rowsOfRemarks(m_remarks)});
}

/// Nothing for Cancel. The questions that the steward leaves open stay in the result.
std::optional<SheetContent> SheetCommands::readAndAsk(const SheetFile &file, const Profile &profile)
{
    SheetContent sheet;
    if (!runInBackground(readingTitle(), [&] { sheet = file.read(profile); }))
        return std::nullopt;
    if (sheet.questions.isEmpty())
        return sheet;
    const QList<SheetContent::Question> questions = std::exchange(sheet.questions, {});
    const std::optional<QList<int>> chosen = m_dialogs.choose(choicesFor(questions));
    if (!chosen)
        return std::nullopt;
    for (qsizetype index = 0; index < questions.size(); ++index) {
        if (const int answer = chosen->at(index); answer == 0)
            sheet.questions.append(questions[index]);
        else
            sheet.graph.add(questions[index].answers[answer - 1].link);
    }
    return sheet;
}

QString SheetCommands::otherProfileText(const SheetFile &file, const Profile &profile) const
{
    const QList<ProfileLibrary::Entry> &entries = m_workspace.library().entries();
    const auto own = std::ranges::find(entries, file.profileId(), &ProfileLibrary::Entry::id);
    if (own == entries.end() || own->id == profile.id())
        return {};
    return Tr::tr("This sheet was made for %1, and is read by %2.")
        .arg(own->label, profile.label());
}

} // namespace steward
