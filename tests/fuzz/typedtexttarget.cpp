#include "core/profile/profilelibrary.h"
#include "core/profile/typedtext.h"
#include "core/rdf/rdffile.h"
#include "core/rdf/xsd.h"
#include "tests/fuzz/targets.h"

namespace steward::fuzzing {
namespace {

/// A field for each editor and set of datatypes in the built-in profiles.
QList<Field> fieldsOfEveryKind()
{
    static const ProfileLibrary library; // The fields point into its profiles.
    QMap<QString, Field> byKind{{{}, Field::unknown(Term::iri("http://example.org/p"))}};
    for (const ProfileLibrary::Entry &entry : library.entries()) {
        for (const RecordClass *recordClass : library.builtIn(entry.id)->classes()) {
            for (const Field &field : recordClass->fields) {
                QString kind = nameOf(field.editor) + QString(field.closedList ? " closed" : "");
                for (const Term datatype : field.datatypes)
                    kind += ' ' + datatype.text();
                byKind.insert(kind, field);
            }
        }
    }
    return byKind.values();
}

Result<> checkReading(const Field &field, const QString &text, Graph &stored)
{
    const Reading reading = readTypedText(field, text);
    if (bool(reading.value) == text.trimmed().isEmpty())
        return Error{"Text gives a value, and only text does."};
    if (!reading.value)
        return {};
    stored.add({field.property(), field.property(), reading.value});
    if (!reading.isUnderstood && reading.value != Term::literal(text.trimmed()))
        return Error{"What is not understood is kept as it was typed."};

    QList<Term> meanings = reading.choices;
    if (reading.isUnderstood)
        meanings.append(reading.value);
    for (const Term value : std::as_const(meanings)) {
        if (value.isLiteral() && !isWellFormed(value))
            return Error{"What is understood is valid for its datatype: " + value.text()};
        if (!suitsField(field, value))
            return Error{"What is understood suits the field: " + value.text()};
        if (choiceText(field, value).isEmpty() || displayText(field, value).isEmpty())
            return Error{"What is understood can be shown: " + value.text()};
    }
    return {};
}

} // namespace

Result<> checkTypedText(const QByteArray &input)
{
    static const QList<Field> fields = fieldsOfEveryKind();
    const QString text = QString::fromUtf8(input);
    Graph stored;
    for (const Field &field : fields) {
        if (const Result<> kept = checkReading(field, text, stored); !kept)
            return Error{nameOf(field.editor) + QStringLiteral(": ") + kept.error().text};
    }
    const Result<QByteArray> saved = serialize(stored, RdfFormat::Turtle, {});
    return saved ? Result<>() : Error{"What is typed can be saved: " + saved.error().text};
}

} // namespace steward::fuzzing
