#pragma once

#include "core/rdf/layout.h"

namespace steward {

/// `text` between quotes, escaped. With `allowLong`, text of several lines keeps its lines.
QByteArray quoted(std::string_view text, bool allowLong);
/// `iri` between angle brackets.
QByteArray bracketed(std::string_view iri);

/// Gives blank nodes labels that are unique in one file, keeping those that they came with.
class BlankLabels
{
public:
    /// The label with its `_:`.
    QByteArray operator()(Term blank);
    /// Takes note of a label, with its `_:`, that a text has already.
    void reserve(Term blank, std::string_view label);

private:
    QHash<Term, QByteArray> m_labels;
    QSet<QByteArray> m_taken;
    int m_lastNumber = 0;
};

/// The white space that a Turtle text is written with.
struct TurtleStyle
{
    QByteArray indent = "    ";
    QByteArray lineEnd = "\n";
    QByteArray beforeSemicolon = " ";
    QByteArray beforeDot = " ";
    bool isNTriples = false; ///< A whole statement on each line, and no short forms.
};

/// Spells single terms as short, readable Turtle, by a file's own prefixes and base.
class TurtleSpelling
{
public:
    explicit TurtleSpelling(const Layout &layout);
    /// For use within an existing text, where no prefix can be added.
    TurtleSpelling(const Layout &layout, TurtleStyle style, BlankLabels &labels);

    /// An IRI or a labelled blank node.
    QByteArray node(Term term);
    QByteArray predicate(Term term);
    QByteArray object(const Triple &triple);
    /// A literal without its language or datatype.
    QByteArray quotedText(Term literal) const;
    /// The `@base` and `@prefix` lines for everything spelled so far.
    QByteArray directives() const;

private:
    QByteArray iri(Term term);
    QByteArray reference(Term term) const;

    const Layout &m_layout;
    Prefixes m_declared;
    Prefixes m_available; ///< Well-known ones that do not clash with the file's own.
    QHash<Term, QByteArray> m_iris;
    TurtleStyle m_style;
    BlankLabels m_blankLabels;
    BlankLabels *m_sharedLabels = nullptr;
};

} // namespace steward
