#include "tests/support/fdp/standintypes.h"

#include <QJsonObject>
#include <QUuid>

namespace steward::testing::standin {

QString Type::uuid() const
{
    return QUuid::createUuidV5(QUuid(), name).toString(QUuid::WithoutBraces);
}

Term Type::relationTo(const Type &child) const
{
    const auto found = std::ranges::find(children, child.prefix, &Child::prefix);
    return found == children.end() ? Term() : found->relation;
}

const QList<Type> &types()
{
    const Term resource = dcat("Resource");
    static const QList<Type> all{
        {"FAIR Data Point",
         "",
         {resource, dcat("DataService"), fdpo("MetadataService"), fdpo("FAIRDataPoint")},
         {{"catalog", fdpo("metadataCatalog")}}},
        {"Catalog",
         "catalog",
         {resource, dcat("Catalog")},
         {{"dataset", dcat("dataset")}, {"data-service", dcat("service")}},
         "Catalog.ttl"},
        {"Dataset",
         "dataset",
         {resource, dcat("Dataset")},
         {{"distribution", dcat("distribution")}},
         "Dataset.ttl"},
        {"Distribution", "distribution", {resource, dcat("Distribution")}, {}, "Distribution.ttl"},
        {"Data Service", "data-service", {resource, dcat("DataService")}},
    };
    return all;
}

const Type *typeWithPrefix(const QString &prefix)
{
    const auto found = std::ranges::find(types(), prefix, &Type::prefix);
    return found == types().end() ? nullptr : &*found;
}

QJsonArray resourceDefinitions()
{
    QJsonArray definitions;
    for (const Type &type : types()) {
        QJsonArray classes;
        for (const Term name : type.classes)
            classes.append(name.text());
        QJsonArray children;
        for (const Type::Child &link : type.children) {
            const Type *child = typeWithPrefix(link.prefix);
            children.append(QJsonObject{{"resourceDefinitionUuid", child->uuid()},
                                        {"relationUri", link.relation.text()},
                                        {"listView", QJsonObject{{"title", child->name + 's'}}}});
        }
        definitions.append(QJsonObject{{"uuid", type.uuid()},
                                       {"name", type.name},
                                       {"urlPrefix", type.prefix},
                                       {"targetClassUris", classes},
                                       {"metadataSchemaUuids", QJsonArray{type.uuid()}},
                                       {"children", children}});
    }
    return definitions;
}

} // namespace steward::testing::standin
