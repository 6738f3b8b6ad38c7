#include "core/rdf/xmlentities.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/sourcemap.h"

#include <QRegularExpression>

#include <algorithm>

namespace steward {
namespace {

constexpr qsizetype longestEntity = 4096;
constexpr qsizetype greatestGrowthFactor = 10;
constexpr qsizetype harmlessGrowth = 16 * 1024 * 1024;
constexpr int deepestEntity = 8;

/// The characters that are read to expand the entity `name`, counted until they pass `limit`.
qsizetype expansionCost(const QHash<QString, QString> &entities, const QString &name,
                        qsizetype limit, int depth = 0)
{
    static const QRegularExpression reference("&([^&;]+);");
    if (depth > deepestEntity)
        return limit + 1;
    const QString value = entities.value(name);
    qsizetype cost = value.size();
    for (auto matches = reference.globalMatch(value); cost <= limit && matches.hasNext();)
        cost += expansionCost(entities, matches.next().captured(1), limit - cost, depth + 1);
    return cost;
}

} // namespace

Result<> checkDoctypeIsPlain(const QByteArray &text)
{
    static const QRegularExpression active(R"(<!ATTLIST|<!ENTITY\s+%\s*[^\s>]*)");
    if (!text.contains("<!DOCTYPE"))
        return {};
    const QRegularExpressionMatch match = active.match(QString::fromLatin1(text));
    if (!match.hasMatch())
        return {};
    return errorAt({text.constData(), size_t(text.size())}, match.capturedStart(),
                   Tr::tr("The declaration '%1' is not read, for safety. Remove it.")
                       .arg(shortened(match.captured())));
}

Result<> checkEntities(const QXmlStreamReader &reader, const QByteArray &text)
{
    if (!reader.dtdSystemId().isEmpty()) {
        return Error{Tr::tr("The DOCTYPE refers to the external file '%1'. For safety, other files "
                            "are never opened. Remove the DOCTYPE.")
                         .arg(reader.dtdSystemId())};
    }
    const QXmlStreamEntityDeclarations declarations = reader.entityDeclarations();
    QHash<QString, QString> entities;
    for (const QXmlStreamEntityDeclaration &entity : declarations) {
        if (!entity.systemId().isEmpty() || !entity.publicId().isEmpty()) {
            return Error{Tr::tr("The external entity '%1' refers to '%2'. For safety, other files "
                                "are never opened. Write its text in the file itself.")
                             .arg(entity.name(), entity.systemId())};
        }
        if (!entities.contains(entity.name().toString())) // The first declaration binds.
            entities.insert(entity.name().toString(), entity.value().toString());
    }

    const qsizetype growth = std::max(harmlessGrowth, greatestGrowthFactor * text.size());
    const qsizetype limit = std::min(longestEntity, growth / (text.count('&') + 1));
    for (const QXmlStreamEntityDeclaration &entity : declarations) {
        if (expansionCost(entities, entity.name().toString(), limit) > limit) {
            return Error{Tr::tr("The entity '%1' expands beyond the limit of %2 characters.")
                             .arg(entity.name(), QString::number(limit))};
        }
    }
    return {};
}

} // namespace steward
