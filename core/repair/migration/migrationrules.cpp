#include "core/repair/migration/migrationrules.h"

#include "core/base/tr.h"
#include "core/rdf/prefixes.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <optional>

namespace steward {
namespace {

constexpr int rulesFormat = 1;

Error faultyRules(const QString &part)
{
    return {Tr::tr("The migration rules cannot be read at: %1").arg(part)};
}

std::optional<MigrationRule> readRule(const QJsonObject &json)
{
    using Kind = MigrationRule::Kind;
    // Both in the order of their enumeration.
    static const QStringList kinds{"rename", "convert", "copy", "type"};
    static const QStringList limits{"any", "text", "links"};
    const qsizetype kind = kinds.indexOf(json["rule"].toString());
    const qsizetype only = limits.indexOf(json["only"].toString(limits.first()));
    if (kind < 0 || only < 0)
        return {};

    bool namesAreKnown = true;
    const auto termOf = [&](const QJsonValue &name) {
        const Term term = expandName(name.toString());
        namesAreKnown = namesAreKnown && (term || name.isUndefined());
        return term;
    };
    MigrationRule rule{.kind = Kind(kind),
                       .recordClass = termOf(json["class"]),
                       .to = termOf(json["to"]),
                       .only = MigrationRule::Only(only),
                       .holder = termOf(json["holder"]),
                       .formerList = json["formerList"].toString()};
    for (const QJsonValue name : json["properties"].toArray())
        rule.properties.append(termOf(name));
    const QJsonObject equivalents = json["equivalents"].toObject();
    for (const QString &former : equivalents.keys())
        rule.equivalents.insert(termOf(former), equivalents[former].toString());

    const bool needsTo = rule.kind != Kind::Convert;
    if (!namesAreKnown || rule.properties.isEmpty() || needsTo != bool(rule.to))
        return {};
    return rule;
}

Result<MigrationStep> readStep(const QJsonObject &json, const QJsonObject &sets)
{
    MigrationStep step{json["from"].toString(), json["to"].toString()};
    for (const QJsonValue name : json["sets"].toArray()) {
        const QJsonValue set = sets[name.toString()];
        if (!set.isArray())
            return faultyRules(name.toString());
        for (const QJsonValue entry : set.toArray()) {
            const std::optional<MigrationRule> rule = readRule(entry.toObject());
            if (!rule)
                return faultyRules(QJsonDocument(entry.toObject()).toJson(QJsonDocument::Compact));
            step.rules.append(*rule);
        }
    }
    return step;
}

} // namespace

Result<QList<MigrationStep>> readMigrationSteps(const QByteArray &json)
{
    const QJsonObject root = QJsonDocument::fromJson(json).object();
    if (root["format"].toInt() != rulesFormat)
        return Error{Tr::tr("The migration rules are not in a format that this version reads.")};
    QList<MigrationStep> steps;
    for (const QJsonValue entry : root["steps"].toArray()) {
        const Result<MigrationStep> step = readStep(entry.toObject(), root["sets"].toObject());
        if (!step)
            return step.error();
        steps.append(*step);
    }
    return steps;
}

const Result<QList<MigrationStep>> &bundledMigrationSteps()
{
    static const Result<QList<MigrationStep>> steps = [] {
        QFile file(QStringLiteral(":/migrations/rules.json"));
        return readMigrationSteps(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
    }();
    return steps;
}

} // namespace steward
