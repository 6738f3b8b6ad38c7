#pragma once

#include "core/shacl/shape.h"
#include "core/vocabulary/vocabulary.h"

#include <memory>

namespace steward {

struct RecordClass;

enum class Obligation { Mandatory, Conditional, Recommended, Optional };

/// The kind of value that a field holds, which decides how it is typed, read and shown.
enum class Editor {
    Text,
    LongText,
    Keywords,
    Url,
    Email,
    Integer,
    Decimal,
    Boolean,
    ByteSize,
    Date,
    DateTime,
    Duration,
    Geometry,
    Choice,
    Link,
    Nested,
    Any, ///< For a property that the profile does not know.
};

QLatin1String nameOf(Obligation obligation);
QLatin1String nameOf(Editor editor);

using Vocabularies = QList<std::shared_ptr<const Vocabulary>>;

/// One property of a class, as a form, a sheet and a message show it.
struct Field
{
    /// The property to write, and then any others that are read as the same field.
    QList<Term> properties;
    QString label;
    QString help;
    QString example;
    QString group;
    double groupOrder = 0;

    Obligation obligation = Obligation::Optional;
    /// When a conditional field is needed: in words, and as a shape that the record then meets.
    QString condition;
    const Shape *requiredWhen = nullptr;
    qsizetype min = 0;
    std::optional<qsizetype> max;
    Editor editor = Editor::Any;
    QList<Term> defaults;
    bool isUnique = false; ///< A copy of the record must not have the same value.

    QList<Term> datatypes; ///< The first is the one to write. Empty: plain text, or an IRI.
    bool isTagged = false; ///< New text gets a language.
    QStringList languages; ///< The only ones allowed, if any.
    /// Rules that each value must meet by itself, such as a pattern.
    std::vector<const Constraint *> valueRules;

    Vocabularies vocabularies;
    std::shared_ptr<const Vocabulary> closedList; ///< From sh:in: the only values allowed.
    bool isOpenList = false;                      ///< The vocabularies are only suggestions.

    QStringList lookUps; ///< The online services that can find a value.
    Term fills;          ///< What a look-up of the whole record puts here, such as st:Name.

    /// The kinds of record that a link or a nested form leads to.
    QList<const RecordClass *> targets;
    Term requiredClass;    ///< From sh:class: a value must be stated to be one of these.
    bool contains = false; ///< A linked record shows beneath this one in the tree.

    QStringList names; ///< Its label in every language, by which a sheet may call it.
    QString groupKey;  ///< Orders groups of the same `groupOrder`, alike in every language.

    Term property() const { return properties.first(); }
    bool isText() const { return editor <= Editor::Keywords; }
    /// Whether the datatypes leave room for text with a language.
    bool allowsLanguage() const;
    /// Whether a value meets the value rules; it says nothing of datatypes that are alternatives.
    bool accepts(Term value) const;
    /// The lists that a picker offers.
    Vocabularies offered() const { return closedList ? Vocabularies{closedList} : vocabularies; }
    const Concept *conceptOf(Term value) const;
    /// The field's triples on `subject`, under any of its properties.
    QList<Triple> triplesOn(const Graph &graph, Term subject) const;
    qsizetype countOn(const Graph &graph, Term subject) const;

    /// A field for a property that the profile does not know.
    static Field unknown(Term property);
};

/// The languages to offer for the text of a field, the likeliest first.
QStringList usualLanguagesOf(const Field &field);
/// For text of which nobody has said the language. The interface's language has no part in it, so
/// that a command or a sheet gives the same values on every computer.
QString assumedLanguageOf(const Field &field);

} // namespace steward
