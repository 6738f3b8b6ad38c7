#pragma once

#include <QHashFunctions>
#include <QString>

#include <string_view>

namespace steward {

/// An IRI, a blank node or a literal.
///
/// Terms are interned for the life of the process, so one is a pointer: it is copied, compared
/// and hashed in one step, means the same in every graph, and may be used from any thread.
class Term
{
public:
    enum class Kind : quint8 { None, Iri, Blank, Literal };
    struct Data;

    /// No term at all; converts to false.
    constexpr Term()
        : Term(nullptr)
    {}

    /// `text` may be a relative reference: one stays relative when its file names no base.
    static Term iri(std::string_view text);
    static Term iri(QStringView text);
    /// A blank node that differs from every other. `label` is its name in a file, if it has one.
    static Term blank(std::string_view label = {});
    /// Without a datatype, an xsd:string.
    static Term literal(std::string_view text, Term datatype = {});
    static Term literal(QStringView text, Term datatype = {});
    /// Text in a language; an xsd:string where `language` is empty.
    static Term tagged(std::string_view text, std::string_view language);
    static Term tagged(QStringView text, QStringView language);

    Kind kind() const;
    bool isIri() const { return kind() == Kind::Iri; }
    bool isBlank() const { return kind() == Kind::Blank; }
    bool isLiteral() const { return kind() == Kind::Literal; }
    /// An IRI or a blank node: something that can have properties.
    bool isNode() const { return isIri() || isBlank(); }
    explicit operator bool() const { return m_data != nullptr; }

    /// The IRI, the blank node's label or the literal's text.
    std::string_view utf8() const;
    QString text() const;
    /// A literal's datatype: rdf:langString where it has a language.
    Term datatype() const;
    /// A literal's language tag as it was written.
    QString language() const;
    bool hasLanguage() const;
    /// A number that no other term has.
    quint32 serial() const;

    friend bool operator==(Term, Term) = default;
    friend size_t qHash(Term term, size_t seed = 0) { return qHash(quintptr(term.m_data), seed); }

private:
    constexpr explicit Term(const Data *data)
        : m_data(data)
    {}

    const Data *m_data;
};

struct Term::Data
{
    std::string_view text;
    const Data *qualifier; ///< A literal's datatype, or the literal that spells its language.
    quint32 serial;
    Kind kind;
};

inline Term::Kind Term::kind() const
{
    return m_data ? m_data->kind : Kind::None;
}

inline std::string_view Term::utf8() const
{
    return m_data ? m_data->text : std::string_view();
}

inline quint32 Term::serial() const
{
    return m_data ? m_data->serial : 0;
}

inline bool Term::hasLanguage() const
{
    return isLiteral() && m_data->qualifier->kind == Kind::Literal;
}

} // namespace steward

Q_DECLARE_TYPEINFO(steward::Term, Q_RELOCATABLE_TYPE);
