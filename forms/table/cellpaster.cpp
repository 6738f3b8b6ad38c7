#include "forms/table/cellpaster.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/document/valueedits.h"
#include "core/document/wording.h"
#include "core/profile/typedtext.h"
#include "core/rdf/namespaces.h"
#include "core/sheet/celltext.h"
#include "forms/table/tablecells.h"

#include <QLocale>
#include <QRegularExpression>
#include <QSet>

namespace steward {
namespace {

constexpr qsizetype mostPasteNotices = 20;

/// Takes " [nl]" off the end of a line, and gives the language; "[sic]" is none.
QString takeLanguageMark(QString &line)
{
    static const QRegularExpression mark(R"( \[(([a-z]{2,3})(?:-[A-Za-z0-9]+)*)\]\s*\z)");
    const QRegularExpressionMatch match = mark.match(line);
    if (!match.hasMatch() || QLocale::codeToLanguage(match.captured(2)) == QLocale::AnyLanguage)
        return {};
    line.truncate(match.capturedStart());
    return match.captured(1);
}

/// Text that names no language keeps that of the text that it replaces.
QString languageForPasted(const Field &field, const QList<Triple> &old)
{
    if (const Term model = old.value(0).object; model.isLiteral())
        return model.language();
    return field.isTagged ? assumedLanguageOf(field) : QString();
}

} // namespace

CellPaster::CellPaster(Records records)
    : m_records(std::move(records))
{}

Result<> CellPaster::paste(Term node, const Field &field, const QString &text)
{
    if (text.trimmed() == copiedCellText(m_records, field, node).trimmed())
        return {};
    const QList<Triple> old = field.triplesOn(m_records.graph(), node);
    QMultiHash<QString, Term> unclaimed;
    QSet<Term> had;
    for (const Triple &triple : old) {
        unclaimed.insert(copiedValueText(m_records, field, triple.object), triple.object);
        had.insert(triple.object);
    }

    Edit change;
    QSet<Term> wanted;
    for (const Piece &piece : piecesOf(field, text)) {
        const Term same = unclaimed.take(
            piece.language.isEmpty() ? piece.text : piece.text + " [" + piece.language + u']');
        const Result<Term> value = same ? same : read(field, piece, old);
        if (!value)
            return Error{
                QStringLiteral("%1, %2: %3")
                    .arg(shortened(m_records.nameOf(node)), field.label, value.error().text)};
        if (!had.contains(*value) && !wanted.contains(*value))
            change.append(replaceValue(m_records, field, {node, field.property(), {}}, *value));
        wanted.insert(*value);
    }
    for (const Triple &triple : old) {
        if (!wanted.contains(triple.object))
            change.append(replaceValue(m_records, field, triple, {}));
    }
    m_changedCells += change.isEmpty() ? 0 : 1;
    m_edit.append(change);
    return {};
}

Edit CellPaster::edit() const
{
    // A value that only moves to another row keeps the statement of its class.
    QSet<Term> used;
    for (const Triple &triple : m_edit.added)
        used.insert(triple.object);
    Edit whole = m_edit;
    whole.removed.removeIf([&](const Triple &triple) {
        return triple.predicate == rdf::type && used.contains(triple.subject);
    });
    return withOrphansRemoved(m_records, whole);
}

QList<CellPaster::Piece> CellPaster::piecesOf(const Field &field, const QString &text)
{
    const bool spansLines = field.editor == Editor::LongText || field.editor == Editor::Geometry
                            || (field.editor == Editor::Text && field.max == 1);
    // The name of a record may hold anything, so those are kept apart by lines only.
    const bool holdsNames = field.editor == Editor::Link || field.editor == Editor::Nested;
    const auto isUnderstood = [&](const QString &part) {
        return readCellPart(field, part, {}).isUnderstood;
    };
    QList<Piece> pieces;
    QStringList pending;
    const QStringList lines = text.split(u'\n');
    for (qsizetype index = 0; index < lines.size(); ++index) {
        pending.append(lines[index]);
        const QString language = field.isText() || field.editor == Editor::Any
                                     ? takeLanguageMark(pending.last())
                                     : QString();
        if (spansLines && language.isEmpty() && index + 1 < lines.size())
            continue;
        const QString whole = std::exchange(pending, {}).join(u'\n').trimmed();
        if (whole.isEmpty())
            continue;
        for (const QString &part :
             holdsNames ? QStringList(whole) : partsOfCell(field, whole, isUnderstood))
            pieces.append({part, language});
    }
    return pieces;
}

Result<Term> CellPaster::read(const Field &field, const Piece &piece, const QList<Triple> &old)
{
    const QString language =
        piece.language.isEmpty() && field.isText() ? languageForPasted(field, old) : piece.language;
    const Reading reading = readCellPart(field, piece.text, language);
    if (!reading.choices.isEmpty()) {
        QStringList meanings;
        for (const Term choice : reading.choices.mid(0, 8))
            meanings.append(
                QStringLiteral("%1 (%2)").arg(choiceText(field, choice), choice.text()));
        return Error{Tr::tr("'%1' can mean several things. Give one of: %2.")
                         .arg(shortened(piece.text), meanings.join("; "))};
    }
    const bool holdsNodes = field.editor == Editor::Link || field.editor == Editor::Nested;
    if (holdsNodes || (!reading.isUnderstood && !field.targets.isEmpty())) {
        Result<Term> named = readNode(field, piece.text);
        if (!named || *named)
            return named;
    }
    if (holdsNodes && !reading.isUnderstood)
        return Error{Tr::tr("Nothing in this file is called '%1'. Describe it in a form first, or "
                            "give its web address.")
                         .arg(shortened(piece.text))};
    if (!reading.isUnderstood)
        notice(Tr::tr("%1: %2 It is kept as it was typed.")
                   .arg(field.label, wrongValueText(field, reading.value)));
    if (!reading.assumption.isEmpty())
        notice(field.label + ": " + reading.assumption);
    return reading.value;
}

/// No term where nothing in the file has that name.
Result<Term> CellPaster::readNode(const Field &field, const QString &text)
{
    if (!m_nodesByName.contains(&field)) {
        QMultiHash<QString, Term> &names = m_nodesByName[&field];
        for (const Term node : m_records.candidatesFor(field)) {
            const QString name = tableValueText(m_records, field, node);
            names.insert(name.toCaseFolded(), node);
            if (const QString copied = copiedValueText(m_records, field, node); copied != name)
                names.insert(copied, node);
        }
    }
    const QMultiHash<QString, Term> &names = m_nodesByName[&field];
    const QString key = text.endsWith(u'>') && names.contains(text) ? text : text.toCaseFolded();
    const Term node = names.value(key);
    const RecordClass *recordClass = node ? m_records.classOf(node) : nullptr;
    const bool isPart = node.isBlank() && recordClass && recordClass->role == Role::Part;
    // Parts without a name are told by all that they hold, so any one of them will do.
    if (names.count(key) > 1 && !(isPart && m_records.titleOf(node).isEmpty()))
        return Error{Tr::tr("Several records are called '%1'. Choose one with Change a Field, or "
                            "give its address.")
                         .arg(shortened(text))};
    return isPart ? copyOfPart(node) : node;
}

Term CellPaster::copyOfPart(Term part)
{
    const Graph &graph = m_records.graph();
    QHash<Term, Term> copies{{part, Term::blank()}};
    for (QList<Term> pending{part}; !pending.isEmpty();) {
        for (const auto &[subject, predicate, object] : graph.triplesOf(pending.takeLast())) {
            if (object.isBlank() && graph.referenceCount(object) == 1 && !copies.contains(object)) {
                copies.insert(object, Term::blank());
                pending.append(object);
            }
            m_edit.added.append({copies.value(subject), predicate, copies.value(object, object)});
        }
    }
    return copies.value(part);
}

void CellPaster::notice(const QString &text)
{
    if (m_notices.size() < mostPasteNotices && !m_notices.contains(text))
        m_notices.append(text);
}

} // namespace steward
