#include "app/gui/datafile/datafilecommand.h"

#include "app/gui/actions.h"
#include "app/gui/background.h"
#include "core/base/tr.h"
#include "core/datafile/filedistribution.h"
#include "core/document/valueedits.h"
#include "forms/widgets/parts.h"

#include <QFileInfo>
#include <QToolButton>

namespace steward {
namespace {

Result<QList<FileDistribution>> distributionsFromFiles(const Records &records,
                                                       const QStringList &paths)
{
    QList<FileDistribution> all;
    for (const QString &path : paths) {
        const Result<FileDistribution> one = distributionFromFile(records, path);
        if (!one)
            return one.error();
        all.append(*one);
    }
    return all;
}

} // namespace

DataFileCommand::DataFileCommand(Workspace &workspace, Dialogs &dialogs, QObject *parent)
    : QObject(parent)
    , m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_action(makeAction(
          this, "distributionFromFile", Tr::tr("Add a Distribution from a &File…"), {}, [this] {
              addFromFiles(
                  [this](Term node) {
                      return placedNear(m_workspace.session()->records(),
                                        *distributionClassOf(*m_workspace.profile()), node,
                                        m_workspace.selection().value(0));
                  },
                  true);
          }))
{
    connect(&workspace, &Workspace::sessionChanged, this, &DataFileCommand::onSessionChanged);
    connect(&workspace, &Workspace::rulesChanged, this, &DataFileCommand::updateAction);
    updateAction();
}

void DataFileCommand::onSessionChanged()
{
    if (const EditSession *session = m_workspace.session()) {
        connect(session, &EditSession::findingsChanged, this, &DataFileCommand::updateAction);
        connect(session, &EditSession::fieldButtonsRequested, this,
                &DataFileCommand::addFieldButton);
    }
    updateAction();
}

void DataFileCommand::updateAction()
{
    m_action->setEnabled(m_workspace.isEditable() && distributionClassOf(*m_workspace.profile()));
}

void DataFileCommand::addFieldButton(const Anchor &anchor, const Field &field, QWidgetList &buttons)
{
    if (!field.targets.contains(distributionClassOf(*m_workspace.profile())))
        return;
    QToolButton *button = linkButton(Tr::tr("From a file…"), "fromFile");
    button->setIcon(iconOf(Glyph::Add));
    button->setAccessibleName(Tr::tr("Add to %1 from a file").arg(field.label));
    button->setToolTip(Tr::tr("Fill in the size, format and checksum of a file on this computer"));
    connect(button, &QToolButton::clicked, this, [this, &anchor, &field] {
        addFromFiles(
            [&](Term node) {
                const Records records = m_workspace.session()->records();
                return anchor.completed(records, addValue(records, field, anchor.node, node));
            },
            !field.max);
    });
    buttons.append(button);
}

void DataFileCommand::addFromFiles(const std::function<Edit(Term)> &linkTo, bool takesSeveral)
{
    m_workspace.session()->commitTyping();
    const QString title = Tr::tr("Choose the Data File");
    const QString folder =
        m_lastFolder.isEmpty() ? m_workspace.settings().usualFolder() : m_lastFolder;
    const QStringList paths = takesSeveral ? m_dialogs.filesToOpen(title, folder, {})
                                           : QStringList(m_dialogs.fileToOpen(title, folder, {}));
    if (paths.value(0).isEmpty())
        return;
    m_lastFolder = QFileInfo(paths.first()).path();

    EditSession &session = *m_workspace.session();
    const Records records = session.records();
    const auto read = inBackground(Tr::tr("Reading the data file…"),
                                   [&] { return distributionsFromFiles(records, paths); });
    if (!read)
        return;
    const Result<QList<FileDistribution>> &made = *read;
    if (!made) {
        m_dialogs.showError(Tr::tr("No distribution was added."), made.error().text);
        return;
    }
    Edit edit;
    QStringList remarks;
    for (const FileDistribution &each : *made) {
        edit.append(each.record.edit);
        edit.append(linkTo(each.record.node));
        remarks += each.remarks;
        session.markFresh(each.record.node);
    }
    m_workspace.submitNew({made->first().record.node, edit}, Tr::tr("Add from a File"),
                          m_workspace.current());
    remarks.removeDuplicates();
    if (!remarks.isEmpty())
        emit m_workspace.noticeRaised(remarks.join(u' '));
}

} // namespace steward
