#pragma once

#include "core/profile/recordclass.h"
#include "core/shacl/shapes.h"
#include "core/vocabulary/vocabularylibrary.h"

#include <functional>

namespace steward {

/// Makes the fields of a class from its property shapes and the glossary.
class FieldBuilder
{
public:
    struct Context
    {
        const Shapes &shapes;
        const VocabularyLibrary &vocabularies;
        /// The class with this IRI, or null.
        std::function<const RecordClass *(Term iri)> classByIri;
        /// The class that a node shape describes; made on the spot where it targets none.
        std::function<const RecordClass *(Term shape, Term statedClass)> classByShape;
    };

    explicit FieldBuilder(Context context);

    /// In form order.
    std::vector<Field> fieldsOf(const RecordClass &recordClass) const;

private:
    struct Draft;

    Field build(const Draft &draft, const RecordClass &recordClass) const;

    Context m_context;
};

} // namespace steward
