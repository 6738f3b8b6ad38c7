#pragma once

#include "core/patch/markedtext.h"
#include "core/rdf/layout.h"
#include "core/rdf/termspelling.h"

#include <deque>
#include <functional>
#include <memory>

namespace steward {

/// The grammar of those statements of a Turtle text that a change has to do with.
struct TurtleTree
{
    using Index = MarkedText::Index;
    struct Entry;

    /// From the first piece to the last, both included.
    struct Part
    {
        Index first = 0;
        Index last = 0;
        bool isGone = false;
    };

    /// A subject or a value.
    struct Node : Part
    {
        enum class Form { Plain, Brackets, List };

        Form form = Form::Plain;
        Triple triple; ///< The one that it is the value of. A subject is the object of this too.
        std::vector<Entry> entries; ///< Between brackets.
        std::vector<Node> items;    ///< In a list; each with its rdf:first triple.
        QList<Triple> links;        ///< The rdf:rest triples of a list.
        Triple successor;           ///< What is to be written in its place, if anything.
    };

    /// A property with its values.
    struct Entry : Part
    {
        std::vector<Node> values;
        Term property; ///< As it will be.
    };

    /// From a subject to its full stop.
    struct Block : Part
    {
        Node subject;
        std::vector<Entry> entries;
        std::shared_ptr<const Layout> scope; ///< The prefixes and base that are in force.
    };

    /// `triples` are those that `text` was read as, in its order. A block is in the tree where
    /// `isWanted` holds for one of its triples.
    TurtleTree(std::string_view text, const QList<Triple> &triples, const Layout &layout,
               const std::function<bool(const Triple &)> &isWanted);

    MarkedText marked;
    std::deque<Block> blocks;
    std::shared_ptr<const Layout> lastScope;
    BlankLabels labels;  ///< Knows those that the text has.
    QSet<Term> labelled; ///< The blank nodes that have them.
    TurtleStyle style;   ///< What most of the text does.
};

} // namespace steward
