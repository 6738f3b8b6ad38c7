#include "app/gui/templates/templatesdialog.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace steward {

TemplatesDialog::TemplatesDialog(TemplateStore store, ProfilePointer profile, Dialogs &dialogs,
                                 QWidget *parent)
    : QDialog(parent)
    , m_store(std::move(store))
    , m_profile(std::move(profile))
    , m_dialogs(dialogs)
    , m_list(new QTreeWidget)
    , m_faults(plainLabel({}, Tone::Warning))
    , m_rename(pushButton(Tr::tr("&Rename…"), "renameTemplate"))
    , m_delete(pushButton(Tr::tr("&Delete…"), "deleteTemplate"))
{
    setObjectName("templatesDialog");
    setWindowTitle(Tr::tr("Templates"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(640, 420);
    m_list->setObjectName("templates");
    m_list->setAccessibleName(Tr::tr("Templates"));
    m_list->setHeaderLabels({Tr::tr("Name"), Tr::tr("Kind")});
    m_list->setRootIsDecorated(false);
    m_list->setColumnWidth(0, 340);
    m_faults->setObjectName("templateFaults");
    m_faults->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_rename, QDialogButtonBox::ActionRole);
    buttons->addButton(m_delete, QDialogButtonBox::ActionRole);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(
        Tr::tr("Make a template with Save as a Template, in the Record menu, or with Templates "
               "under a field such as the publisher."),
        Tone::Muted));
    layout->addWidget(m_list, 1);
    layout->addWidget(m_faults);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_rename, &QPushButton::clicked, this, &TemplatesDialog::renameChosen);
    connect(m_delete, &QPushButton::clicked, this, &TemplatesDialog::deleteChosen);
    showTemplates();
}

void TemplatesDialog::showTemplates(const QString &currentName)
{
    const TemplateStore::Contents contents = m_store.read();
    m_templates = contents.templates;
    m_list->clear();
    for (const StoredTemplate &stored : contents.templates) {
        const RecordClass *recordClass = stored.content.classIn(*m_profile);
        const QString kind =
            recordClass ? recordClass->label : Tr::tr("Not in %1").arg(m_profile->label());
        auto *item = new QTreeWidgetItem(m_list, {stored.name, kind});
        if (!m_list->currentItem() || stored.name == currentName.simplified())
            m_list->setCurrentItem(item);
    }
    m_faults->setText(contents.faults.join(u'\n'));
    m_faults->setHidden(contents.faults.isEmpty());
    for (QPushButton *button : {m_rename, m_delete})
        button->setEnabled(!m_templates.isEmpty());
}

StoredTemplate TemplatesDialog::chosen() const
{
    return m_templates.value(m_list->currentIndex().row());
}

void TemplatesDialog::renameChosen()
{
    const StoredTemplate stored = chosen();
    const QString name =
        m_dialogs.askText(Tr::tr("Rename the Template"), Tr::tr("New name:"), stored.name)
            .value_or(stored.name);
    if (name == stored.name)
        return;
    const Result<> renamed = m_store.rename(stored, name);
    if (!renamed)
        m_dialogs.showError(Tr::tr("The template was not renamed."), renamed.error().text);
    showTemplates(renamed ? name : stored.name);
}

void TemplatesDialog::deleteChosen()
{
    const StoredTemplate stored = chosen();
    if (!m_dialogs.ask({.text = Tr::tr("Delete the template '%1'?").arg(shortened(stored.name)),
                        .detail = Tr::tr("This cannot be undone. Records made from it stay."),
                        .answers = {Tr::tr("&Delete")},
                        .isRefusalDefault = true}))
        return;
    if (const Result<> removed = m_store.remove(stored); !removed)
        m_dialogs.showError(Tr::tr("The template was not deleted."), removed.error().text);
    showTemplates();
}

} // namespace steward
