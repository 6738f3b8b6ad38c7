#include "app/gui/replacedialog.h"

#include "core/base/tr.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace steward {

ReplaceDialog::ReplaceDialog(const Profile &profile, QList<Term> chosen,
                             const std::function<bool(const ReplaceRequest &)> &preview,
                             QWidget *parent)
    : QDialog(parent)
    , m_chosen(std::move(chosen))
    , m_sought(new QLineEdit)
    , m_replacement(new QLineEdit)
    , m_field(new QComboBox)
    , m_scope(new QComboBox)
    , m_matchCase(new QCheckBox(Tr::tr("Match &case")))
    , m_wholeWords(new QCheckBox(Tr::tr("W&hole words only")))
    , m_addresses(new QCheckBox(Tr::tr("Also in web and e-mail &addresses")))
{
    setWindowTitle(Tr::tr("Find and Replace"));
    setMinimumWidth(480);
    m_sought->setObjectName("soughtText");
    m_replacement->setObjectName("replacementText");
    m_scope->setObjectName("replaceScope");
    listFields(profile);
    m_scope->addItem(Tr::tr("All records"));
    if (!m_chosen.isEmpty())
        m_scope->addItem(Tr::tr("The chosen records (%L1)").arg(m_chosen.size()));
    m_scope->setCurrentIndex(m_chosen.size() > 1 ? 1 : 0);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *previewButton =
        buttons->addButton(Tr::tr("&Preview…"), QDialogButtonBox::AcceptRole);
    previewButton->setObjectName("previewReplace");
    previewButton->setDefault(true);
    previewButton->setEnabled(false);
    connect(m_sought, &QLineEdit::textChanged, previewButton,
            [previewButton](const QString &text) { previewButton->setEnabled(!text.isEmpty()); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, preview] {
        if (preview(request()))
            accept();
    });

    auto *form = new QFormLayout(this);
    form->addRow(Tr::tr("&Find:"), m_sought);
    form->addRow(Tr::tr("Replace &with:"), m_replacement);
    form->addRow(Tr::tr("F&ield:"), m_field);
    form->addRow(Tr::tr("&Records:"), m_scope);
    for (QCheckBox *option : {m_matchCase, m_wholeWords, m_addresses})
        form->addRow(QString(), option);
    form->addRow(buttons);
}

void ReplaceDialog::listFields(const Profile &profile)
{
    QMap<QString, QList<Term>> byLabel;
    for (const RecordClass *recordClass : profile.classes()) {
        for (const Field &field : recordClass->fields) {
            if (!byLabel[field.label].contains(field.property()))
                byLabel[field.label].append(field.property());
        }
    }
    m_field->addItem(Tr::tr("All fields"));
    for (const auto &[label, properties] : byLabel.asKeyValueRange()) {
        for (const Term property : std::as_const(properties))
            m_field->addItem(properties.size() == 1
                                 ? label
                                 : QStringLiteral("%1 (%2)").arg(label, compactName(property)),
                             property.text());
    }
}

ReplaceRequest ReplaceDialog::request() const
{
    const QString property = m_field->currentData().toString();
    return {.sought = m_sought->text(),
            .replacement = m_replacement->text(),
            .property = property.isEmpty() ? Term() : Term::iri(property),
            .records = m_scope->currentIndex() == 0 ? QList<Term>() : m_chosen,
            .matchesCase = m_matchCase->isChecked(),
            .isWholeWords = m_wholeWords->isChecked(),
            .includesAddresses = m_addresses->isChecked()};
}

} // namespace steward
