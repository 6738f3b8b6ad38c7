#include "core/repair/migration/migration.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/document/checker.h"
#include "core/document/problems.h"
#include "core/document/wording.h"
#include "core/repair/migration/rewriter.h"

namespace steward {
namespace {

struct Chain
{
    MigrationRoute route;
    QList<const MigrationStep *> steps;
};

/// The shortest chain of steps for each route.
QList<Chain> chainsOf(const QList<MigrationStep> &steps)
{
    QList<Chain> chains;
    for (const MigrationStep &step : steps)
        chains.append({{step.from, step.to}, {&step}});
    for (qsizetype index = 0; index < chains.size(); ++index) {
        const Chain start = chains.at(index);
        for (const MigrationStep &step : steps) {
            const MigrationRoute route{start.route.from, step.to};
            if (step.from == start.route.to && route.from != route.to
                && std::ranges::find(chains, route, &Chain::route) == chains.end())
                chains.append({route, start.steps + QList{&step}});
        }
    }
    return chains;
}

Error unknownRouteError(const MigrationRoute &route)
{
    QStringList known;
    for (const MigrationRoute &each : migrationRoutes())
        known.append(Tr::tr("%1 to %2").arg(each.from, each.to));
    return {Tr::tr("There is no migration from '%1' to '%2'. Choose from: %3.")
                .arg(route.from, route.to, known.join(", "))};
}

QStringList errorMessages(const Records &records)
{
    QStringList messages;
    for (const Finding &problem : problemsIn(Checker(records).checkAll())) {
        if (problem.severity == Severity::Error)
            messages.append(messageText(records, problem));
    }
    return messages;
}

Result<Migration> follow(const Chain &chain, Graph graph, const ProfileLibrary &library)
{
    Migration migration;
    for (const MigrationStep *step : chain.steps) {
        const Result<ProfilePointer> target = library.load({step->to});
        if (!target)
            return target.error();
        const Records records(graph, **target);
        Progress::current().begin(Tr::tr("Rewriting"), step->rules.size());
        for (const MigrationRule &rule : step->rules) {
            if (!Progress::current().advance())
                return Error{Tr::tr("The migration was cancelled.")};
            const Rewrite rewrite = rewriteBy(rule, records, library.vocabularies());
            const Edit inverse = graph.apply(rewrite.edit);
            migration.edit = migration.edit.followedBy({inverse.added, inverse.removed});
            migration.changes += rewrite.changes;
        }
        if (step == chain.steps.last())
            migration.toSupply = errorMessages(records);
    }
    migration.errorsLeft = migration.toSupply.size();
    return migration;
}

} // namespace

QList<MigrationRoute> migrationRoutes()
{
    QList<MigrationRoute> routes;
    if (const auto &steps = bundledMigrationSteps()) {
        for (const Chain &chain : chainsOf(*steps))
            routes.append(chain.route);
    }
    return routes;
}

Result<Migration> planMigration(const Graph &graph, const QString &from, const QString &to,
                                const ProfileLibrary &library)
{
    const auto &steps = bundledMigrationSteps();
    if (!steps)
        return steps.error();
    const MigrationRoute route{from, to};
    const QList<Chain> chains = chainsOf(*steps);
    const auto chain = std::ranges::find(chains, route, &Chain::route);
    if (chain == chains.end())
        return unknownRouteError(route);
    return follow(*chain, graph, library);
}

} // namespace steward
