#include "app/gui/listsdialog.h"

#include "core/base/tr.h"
#include "core/rdf/rdffile.h"
#include "core/remote/vocabularyupdate.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace steward {
namespace {

QString originText(const ListOrigin &origin)
{
    const QString day = QLocale().toString(origin.storedAt.date(), u"d MMMM yyyy");
    if (origin.kind == ListOrigin::Kind::Bundled)
        return Tr::tr("Built in");
    return origin.kind == ListOrigin::Kind::Updated ? Tr::tr("Updated on %1").arg(day)
                                                    : Tr::tr("Imported on %1").arg(day);
}

} // namespace

ListsDialog::ListsDialog(Workspace &workspace, Dialogs &dialogs, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_dialogs(dialogs)
    , m_list(new QTreeWidget)
    , m_update(pushButton(Tr::tr("&Update from the Publisher"), "updateList"))
    , m_stop(pushButton(Tr::tr("S&top"), "stopUpdate"))
    , m_remove(pushButton(Tr::tr("&Remove the Import or Update"), "removeList"))
    , m_field(new QComboBox)
    , m_status(plainLabel({}))
{
    setWindowTitle(Tr::tr("Lists"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(820, 520);
    m_list->setObjectName("lists");
    m_list->setAccessibleName(Tr::tr("Lists"));
    m_list->setHeaderLabels({Tr::tr("List"), Tr::tr("State"), Tr::tr("Publisher and terms")});
    m_list->setRootIsDecorated(false);
    m_list->setColumnWidth(0, 260);
    m_list->setColumnWidth(1, 200);
    m_field->setObjectName("listField");
    m_status->setObjectName("listStatus");
    QPushButton *import = pushButton(Tr::tr("&Import a SKOS File…"), "importList");
    auto *fieldLabel = new QLabel(Tr::tr("A list of your own, for the &field:"));
    fieldLabel->setBuddy(m_field);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_list, 1);
    for (const QWidgetList &widgets :
         {QWidgetList{m_update, m_stop, m_remove}, QWidgetList{fieldLabel, m_field, import}}) {
        auto *row = new QHBoxLayout;
        for (QWidget *widget : widgets)
            row->addWidget(widget);
        row->addStretch(1);
        layout->addLayout(row);
    }
    layout->addWidget(m_status);
    layout->addWidget(buttons);

    connect(m_list, &QTreeWidget::currentItemChanged, this, &ListsDialog::updateButtons);
    connect(m_update, &QPushButton::clicked, this, &ListsDialog::startUpdate);
    connect(m_stop, &QPushButton::clicked, this,
            [this] { finish(Error{Tr::tr("The update was stopped.")}, {}); });
    connect(m_remove, &QPushButton::clicked, this,
            [this] { finish(lists().removeList(currentId()), Tr::tr("Removed.")); });
    connect(import, &QPushButton::clicked, this, &ListsDialog::importList);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    fillFields();
    showLists();
}

QString ListsDialog::currentId() const
{
    return m_list->currentIndex().siblingAtColumn(0).data(Qt::UserRole).toString();
}

void ListsDialog::fillFields()
{
    QMap<QString, QString> byName;
    for (const RecordClass *recordClass : m_workspace.profile()->classes()) {
        for (const Field &field : recordClass->fields) {
            if (!field.closedList
                && (field.editor == Editor::Choice || field.editor == Editor::Url
                    || field.editor == Editor::Link))
                byName.insert(
                    QStringLiteral("%1 (%2)").arg(field.label, compactName(field.property())),
                    field.property().text());
        }
    }
    for (auto entry = byName.cbegin(); entry != byName.cend(); ++entry)
        m_field->addItem(entry.key(), entry.value());
}

void ListsDialog::showLists()
{
    const QString current = currentId();
    m_list->clear();
    for (const QString &id : lists().ids()) {
        auto *item = new QTreeWidgetItem(
            m_list, {lists().label(id), originText(lists().origin(id)), lists().credit(id)});
        item->setData(0, Qt::UserRole, id);
        item->setToolTip(2, plainToolTip(lists().credit(id)));
        if (id == current)
            m_list->setCurrentItem(item);
    }
    m_list->sortItems(0, Qt::AscendingOrder);
    updateButtons();
}

void ListsDialog::updateButtons()
{
    m_update->setEnabled(!m_download && !lists().downloadUrl(currentId()).isEmpty());
    m_stop->setEnabled(m_download);
    m_remove->setEnabled(!m_download
                         && lists().origin(currentId()).kind != ListOrigin::Kind::Bundled);
}

void ListsDialog::startUpdate()
{
    m_download = new VocabularyUpdate(lists(), {}, this);
    connect(m_download, &VocabularyUpdate::progress, this, [this](qint64 received) {
        m_status->setText(Tr::tr("Downloading: %1").arg(QLocale().formattedDataSize(received)));
    });
    connect(m_download, &VocabularyUpdate::finished, this, [this](const Result<> &outcome) {
        finish(outcome, Tr::tr("The list is up to date, and works offline."));
    });
    m_status->setText(Tr::tr("Asking the publisher…"));
    updateButtons();
    m_download->start(currentId(), m_workspace.settings().downloadAddress(currentId()));
}

void ListsDialog::importList()
{
    const QString path =
        m_dialogs.fileToOpen(Tr::tr("Import a SKOS File"), {},
                             Tr::tr("SKOS lists (*.ttl *.rdf *.nt *.xml);;All files (*)"));
    if (path.isEmpty())
        return;
    const Result<ParsedRdf> parsed = readRdfFile(path);
    const Result<QString> id =
        parsed ? lists().importList(parsed->graph, QFileInfo(path).completeBaseName(),
                                    Term::iri(m_field->currentData().toString()))
               : parsed.error();
    finish(id ? Result<>() : Error{id.error().describedAt(QFileInfo(path).fileName())},
           Tr::tr("The field %1 now offers this list.").arg(m_field->currentText()));
}

void ListsDialog::finish(const Result<> &outcome, const QString &success)
{
    if (VocabularyUpdate *download = std::exchange(m_download, nullptr)) {
        download->cancel();
        download->deleteLater();
    }
    const Result<> reloaded = outcome ? m_workspace.reloadLists() : outcome;
    m_status->setText(
        reloaded ? success
                 : Tr::tr("%1 The lists in use are as they were.").arg(reloaded.error().text));
    showLists();
}

} // namespace steward
