#pragma once

#include "core/profile/recordclass.h"
#include "core/shacl/shapes.h"
#include "core/vocabulary/vocabularylibrary.h"

namespace steward {

/// A set of rules with the classes and fields that follow from them. It never changes.
class Profile
{
public:
    struct Source
    {
        QString id; ///< Empty where the rules are a steward's own shapes alone.
        QString label;
        Graph shapes;
        Graph subclasses; ///< The rdfs:subClassOf triples that the steward's shapes declare.
    };

    static Result<std::shared_ptr<const Profile>> build(Source source,
                                                        const VocabularyLibrary &vocabularies);

    Profile() = default;
    Q_DISABLE_COPY_MOVE(Profile)

    QString id() const { return m_id; }
    QString label() const { return m_label; }
    /// Shapes alone get their own verdict exactly; a built-in profile adds advice to it.
    bool isBuiltIn() const { return !m_id.isEmpty(); }
    const Shapes &shapes() const { return *m_shapes; }
    /// Subclasses that count in the verdict besides those in the data: an extension's own.
    const Graph *declaredSubclasses() const { return isBuiltIn() ? &m_subclasses : nullptr; }

    /// In the order in which they are shown and saved.
    const QList<const RecordClass *> &classes() const { return m_ordered; }
    const RecordClass *classByIri(Term iri) const { return m_byIri.value(iri); }
    /// A field that a property shape helps to describe, or null.
    const Field *fieldOf(const Shape *shape) const { return m_fieldByShape.value(shape); }

private:
    QString m_id;
    QString m_label;
    std::shared_ptr<const Shapes> m_shapes;
    Graph m_subclasses;
    std::deque<RecordClass> m_classes;
    QList<const RecordClass *> m_ordered;
    QHash<Term, const RecordClass *> m_byIri;
    QHash<const Shape *, const Field *> m_fieldByShape;
};

using ProfilePointer = std::shared_ptr<const Profile>;

} // namespace steward
