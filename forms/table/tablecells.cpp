#include "forms/table/tablecells.h"

#include "core/base/text.h"
#include "core/document/problems.h"
#include "core/profile/typedtext.h"
#include "core/rdf/namespaces.h"
#include "core/sheet/celltext.h"
#include "forms/table/tabseparated.h"

#include <QMap>

namespace steward {
namespace {

constexpr qsizetype longestShownCell = 200;
constexpr int deepestFlaggedPart = 4;

bool isDescribedValue(const Records &records, const Field &field, Term value)
{
    return value.isBlank()
           || ((field.editor == Editor::Link || field.editor == Editor::Nested)
               && !records.graph().outgoing(value).empty());
}

QString partSummary(const Records &records, Term part)
{
    QStringList texts;
    for (const auto &[subject, predicate, object] : records.graph().triplesOf(part)) {
        const Field *field = records.fieldOf(subject, predicate);
        if (predicate != rdf::type && !object.isBlank())
            texts.append(field ? displayText(*field, object) : object.text());
    }
    return texts.isEmpty() ? records.kindOf(part) : texts.join(QStringLiteral(" · ")).simplified();
}

QString withLanguageMark(const QString &text, const QString &language)
{
    return language.isEmpty() ? text : QStringLiteral("%1 [%2]").arg(text, language);
}

/// A record and the parts within one of its fields, or within all of them.
QList<Term> partsInCell(const Records &records, const Field *field, Term node)
{
    const Graph &graph = records.graph();
    QList<Term> nodes{node};
    qsizetype next = 0;
    for (int depth = 0; depth < deepestFlaggedPart; ++depth) {
        for (const qsizetype end = nodes.size(); next < end; ++next) {
            const RecordClass *recordClass = records.classOf(nodes[next]);
            for (const auto &[predicate, values] : graph.outgoing(nodes[next])) {
                if (next == 0 && field && !field->properties.contains(predicate))
                    continue;
                const Field *own = recordClass ? recordClass->field(predicate) : nullptr;
                if (own && own->editor == Editor::Link)
                    continue;
                const bool isNested = own && own->editor == Editor::Nested;
                for (const Term value : values) {
                    if ((value.isBlank() || (isNested && value.isIri())) && !nodes.contains(value))
                        nodes.append(value);
                }
            }
        }
    }
    return nodes;
}

} // namespace

QString tableValueText(const Records &records, const Field &field, Term value)
{
    if (!isDescribedValue(records, field, value))
        return displayText(field, value);
    if (value.isIri())
        return records.nameOf(value);
    const QString title = records.titleOf(value);
    return title.isEmpty() ? partSummary(records, value) : title;
}

QString shownCellText(const Records &records, const Field &field, Term node)
{
    QString text;
    for (const Term property : field.properties) {
        for (const Term value : records.graph().objects(node, property)) {
            if (text.size() > longestShownCell)
                break;
            if (!text.isEmpty())
                text += u"; ";
            text += tableValueText(records, field, value);
        }
    }
    return shortened(text, longestShownCell);
}

QString copiedValueText(const Records &records, const Field &field, Term value)
{
    const bool isDescribed = isDescribedValue(records, field, value);
    if (!isDescribed && field.conceptOf(value))
        return cellTextOf(field, value);
    const QString text = withPlainLineEnds(tableValueText(records, field, value)).trimmed();
    if (isDescribed && value.isIri() && text != value.text())
        return QStringLiteral("%1 <%2>").arg(text, value.text());
    return withLanguageMark(text, value.language());
}

QString copiedCellText(const Records &records, const Field &field, Term node)
{
    QStringList lines;
    QMap<QString, QStringList> keywords;
    for (const Triple &triple : field.triplesOn(records.graph(), node)) {
        if (field.editor == Editor::Keywords && triple.object.isLiteral())
            keywords[triple.object.language()].append(withPlainLineEnds(triple.object.text()));
        else
            lines.append(copiedValueText(records, field, triple.object));
    }
    for (const auto &[language, words] : keywords.asKeyValueRange())
        lines.append(withLanguageMark(words.join(QStringLiteral("; ")), language));
    return lines.join(u'\n');
}

QList<Finding> cellProblems(const Document &document, const Records &records, const Field *field,
                            Term node)
{
    QList<Finding> problems;
    for (const Term part : partsInCell(records, field, node)) {
        for (const Finding &problem : document.findings().problemsAt(part)) {
            if (problem.severity != Severity::Hint
                && (part != node || !field || field->properties.contains(shownProperty(problem))))
                problems.append(problem);
        }
    }
    std::ranges::stable_sort(problems, {}, &Finding::severity);
    return problems;
}

} // namespace steward
