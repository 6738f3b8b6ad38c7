#include "core/safety/editcoding.h"

#include <QDataStream>

namespace steward {
namespace {

/// These numbers are part of the journal's format.
enum class TermCode : quint8 { Iri = 1, Blank = 2, Typed = 3, Tagged = 4 };

QByteArray bytesOf(Term term)
{
    return {term.utf8().data(), qsizetype(term.utf8().size())};
}

template <typename T>
T next(QDataStream &stream)
{
    T value{};
    stream >> value;
    return value;
}

bool isSound(const QDataStream &stream)
{
    return stream.status() == QDataStream::Ok;
}

} // namespace

EditCoder::EditCoder(const QList<Triple> &start)
{
    for (const Triple &triple : start) {
        for (const Term term : {triple.subject, triple.object}) {
            if (term.isBlank())
                numberOf(term);
        }
    }
}

void EditCoder::write(QDataStream &stream, const QList<Edit> &edits)
{
    stream << quint32(edits.size());
    for (const Edit &edit : edits) {
        writeTriples(stream, edit.removed);
        writeTriples(stream, edit.added);
        for (const Triple &triple : edit.added)
            stream << qint32(edit.positions.value(triple, -1));
    }
}

QList<Edit> EditCoder::read(QDataStream &stream)
{
    QList<Edit> edits;
    for (auto left = next<quint32>(stream); left > 0 && isSound(stream); --left) {
        Edit &edit = edits.emplaceBack();
        edit.removed = readTriples(stream);
        edit.added = readTriples(stream);
        for (const Triple &triple : std::as_const(edit.added)) {
            if (const auto position = next<qint32>(stream); position >= 0)
                edit.positions.insert(triple, position);
        }
    }
    return edits;
}

quint32 EditCoder::numberOf(Term blank)
{
    if (!m_numbers.contains(blank)) {
        m_numbers.insert(blank, quint32(m_blanks.size()));
        m_blanks.append(blank);
    }
    return m_numbers.value(blank);
}

void EditCoder::writeTerm(QDataStream &stream, Term term)
{
    if (term.isBlank())
        stream << TermCode::Blank << bytesOf(term) << numberOf(term);
    else if (term.hasLanguage())
        stream << TermCode::Tagged << bytesOf(term) << term.language().toUtf8();
    else if (term.isLiteral())
        stream << TermCode::Typed << bytesOf(term) << bytesOf(term.datatype());
    else
        stream << TermCode::Iri << bytesOf(term);
}

void EditCoder::writeTriples(QDataStream &stream, const QList<Triple> &triples)
{
    stream << quint32(triples.size());
    for (const Triple &triple : triples) {
        for (const Term term : {triple.subject, triple.predicate, triple.object})
            writeTerm(stream, term);
    }
}

Term EditCoder::readTerm(QDataStream &stream)
{
    const auto code = TermCode(next<quint8>(stream));
    const std::string text = next<QByteArray>(stream).toStdString();
    switch (code) {
    case TermCode::Iri:
        return Term::iri(text);
    case TermCode::Typed:
        return Term::literal(text, Term::iri(next<QByteArray>(stream).toStdString()));
    case TermCode::Tagged:
        return Term::tagged(text, next<QByteArray>(stream).toStdString());
    case TermCode::Blank:
        const qsizetype number = next<quint32>(stream);
        if (number == m_blanks.size())
            numberOf(Term::blank(text));
        if (number < m_blanks.size())
            return m_blanks[number];
    }
    stream.setStatus(QDataStream::ReadCorruptData);
    return {};
}

QList<Triple> EditCoder::readTriples(QDataStream &stream)
{
    QList<Triple> triples;
    for (auto left = next<quint32>(stream); left > 0 && isSound(stream); --left)
        triples.append({readTerm(stream), readTerm(stream), readTerm(stream)});
    return triples;
}

} // namespace steward
