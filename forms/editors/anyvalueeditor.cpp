#include "forms/editors/anyvalueeditor.h"

#include "core/base/tr.h"
#include "core/profile/annotations.h"
#include "core/profile/typedaddress.h"
#include "core/rdf/iri.h"
#include "forms/editors/languagebox.h"

#include <QBoxLayout>

namespace steward {
namespace {

enum KindRow { TextRow, LinkRow, DatatypeRow };

} // namespace

AnyValueEditor::AnyValueEditor(const Field &field)
    : LineEditor(field)
    , m_kind(new SteadyComboBox)
    , m_language(new LanguageBox(field))
{
    m_kind->setObjectName("kind");
    m_kind->setAccessibleName(Tr::tr("Kind of value of %1").arg(field.label));
    m_kind->addItems({Tr::tr("Text"), Tr::tr("Link")});
    m_kind->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_kind->setCurrentIndex(field.property() == rdf::type ? LinkRow : TextRow);
    m_language->setTag({});
    row()->addWidget(m_language);
    row()->addWidget(m_kind);
    for (QComboBox *box : QList<QComboBox *>{m_kind, m_language}) {
        connect(box, &QComboBox::activated, this, [this] {
            m_language->setVisible(m_kind->currentIndex() == TextRow);
            m_hasOtherChanges = true;
            noteTyping();
            commit();
        });
    }
}

void AnyValueEditor::display(Term value)
{
    m_hasOtherChanges = false;
    const bool isText = value.hasLanguage() || value.datatype() == xsd::string;
    if (value.isLiteral() && !isText) {
        m_datatype = value.datatype();
        m_kind->removeItem(DatatypeRow);
        m_kind->addItem(labelFromIri(m_datatype));
    }
    if (value) {
        m_kind->setCurrentIndex(value.isIri() ? LinkRow : isText ? TextRow : DatatypeRow);
        m_language->setTag(value.language());
    }
    m_language->setHidden(m_kind->currentIndex() != TextRow);
    LineEditor::display(value);
}

Reading AnyValueEditor::read(const QString &text) const
{
    if (text.trimmed().isEmpty())
        return Reading::of({});
    if (m_kind->currentIndex() == DatatypeRow)
        return Reading::of(Term::literal(text, m_datatype));
    if (m_kind->currentIndex() == TextRow)
        return Reading::of(Term::tagged(text, m_language->tag()));
    const Term address = readWebAddress(text.trimmed());
    return Reading::of(address ? address : Term::iri(encodedIri(text.trimmed())));
}

} // namespace steward
