#include "forms/editorfactory.h"

#include "core/rdf/namespaces.h"
#include "forms/editors/anyvalueeditor.h"
#include "forms/editors/bytesizeeditor.h"
#include "forms/editors/choiceeditor.h"
#include "forms/editors/dateeditor.h"
#include "forms/editors/geometryeditor.h"
#include "forms/editors/languagebox.h"
#include "forms/editors/oversizededitor.h"
#include "forms/editors/texteditor.h"
#include "forms/editsession.h"
#include "forms/linkeditor.h"
#include "forms/nodeeditor.h"
#include "forms/widgets/parts.h"

namespace steward {
namespace {

QList<Term> literalsOf(const QStringList &texts, Term datatype)
{
    QList<Term> literals;
    for (const QString &text : texts)
        literals.append(Term::literal(text, datatype));
    return literals;
}

QString tagForNewText(const Graph &graph, const Field &field, Term subject)
{
    QStringList used;
    for (const Triple &triple : field.isTagged ? field.triplesOn(graph, subject) : QList<Triple>())
        used.append(triple.object.language());
    return LanguageBox::suggestedTag(field, used);
}

ValueEditor *editorOfKind(EditSession &session, const Anchor &anchor, const Field &field,
                          const Triple &triple)
{
    const Term value = triple.object;
    if (OversizedEditor::isNeededFor(value))
        return new OversizedEditor(field);
    if (value.isBlank() && field.editor == Editor::Link && session.records().isRecord(value))
        return new LinkEditor(session, anchor, field);
    if (value.isBlank() || (field.editor == Editor::Nested && !value.isLiteral()))
        return new NodeEditor(session, anchor, field, triple.predicate);

    const QString newTag = tagForNewText(session.graph(), field, anchor.node);
    if (value.utf8().find_first_of("\r\n") != std::string_view::npos)
        return new LongTextEditor(field, newTag);
    switch (field.editor) {
    case Editor::Text:
    case Editor::Keywords:
        return new TextEditor(field, newTag);
    case Editor::LongText:
        return new LongTextEditor(field, newTag);
    case Editor::ByteSize:
        return new ByteSizeEditor(field);
    case Editor::Date:
    case Editor::DateTime:
        return new DateEditor(field);
    case Editor::Duration:
        return new PresetEditor(
            field, literalsOf({"PT1S", "PT1M", "PT1H", "P1D", "P7D", "P1M", "P1Y"}, xsd::duration));
    case Editor::Boolean:
        return new PresetEditor(field, literalsOf({"true", "false"}, xsd::boolean));
    case Editor::Geometry:
        return new GeometryEditor(field);
    case Editor::Choice:
        return new ChoiceEditor(field);
    case Editor::Link:
        return new LinkEditor(session, anchor, field);
    case Editor::Any:
        return new AnyValueEditor(field);
    default:
        return new LineEditor(field);
    }
}

} // namespace

ValueEditor *createEditor(EditSession &session, const Anchor &anchor, const Field &field,
                          const Triple &triple)
{
    ValueEditor *editor = editorOfKind(session, anchor, field, triple);
    editor->setValue(triple.object);
    return editor;
}

void retire(EditSession &session, QWidget *part)
{
    for (QWidget *widget : part->findChildren<QWidget *>() + QWidgetList{part}) {
        session.disconnect(widget);
        session.document().disconnect(widget);
        widget->blockSignals(true);
    }
    discard(part);
}

} // namespace steward
