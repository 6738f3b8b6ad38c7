#pragma once

#include "core/rdf/namespaces.h"

#include <QJsonArray>
#include <QList>

// The stand-in spells its terms itself, so that a slip in the client's cannot go unnoticed.
namespace steward::testing::standin {

inline constexpr Namespace fdpo{"https://w3id.org/fdp/fdp-o#"};
inline constexpr Namespace dct{"http://purl.org/dc/terms/"};
inline constexpr Namespace dcat{"http://www.w3.org/ns/dcat#"};
inline constexpr Namespace ldp{"http://www.w3.org/ns/ldp#"};
inline constexpr Namespace sio{"http://semanticscience.org/resource/"};

/// What the server calls a resource definition.
struct Type
{
    struct Child
    {
        QString prefix;
        Term relation;
    };

    QString name;
    QString prefix; ///< Empty for the root.
    QList<Term> classes;
    QList<Child> children;
    QString shapesFile;

    QString uuid() const;
    /// None where this type cannot be the parent of `child`.
    Term relationTo(const Type &child) const;
};

/// The factory's types, and data services as an administrator may add them.
const QList<Type> &types();
const Type *typeWithPrefix(const QString &prefix);
QJsonArray resourceDefinitions();

} // namespace steward::testing::standin
