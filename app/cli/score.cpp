#include "app/cli/input.h"
#include "app/cli/termjson.h"
#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/quality/datasets.h"
#include "core/quality/scorer.h"
#include "core/rdf/iri.h"
#include "core/rdf/rdffile.h"
#include "core/remote/linkcheck.h"

#include <QJsonArray>
#include <QJsonObject>

namespace steward {
namespace {

QStringList scoreFormats()
{
    return {"text", "json"};
}

QJsonObject tallyAsJson(const Tally &tally)
{
    return {
        {"points", tally.points}, {"possible", tally.possible}, {"notChecked", tally.notChecked}};
}

QJsonObject scoreAsJson(const Score &score, const QList<Addition> &additions, TermNames &names)
{
    QJsonArray dimensions;
    for (const Dimension dimension : allDimensions) {
        QJsonObject entry = tallyAsJson(score.of(dimension));
        entry.insert("label", dimensionText(dimension));
        dimensions.append(entry);
    }
    QJsonArray missing;
    for (const Addition &addition : additions) {
        missing.append(
            QJsonObject{{"path", addition.isConformance ? QJsonValue() : addition.property.text()},
                        {"points", addition.points},
                        {"advice", addition.advice},
                        {"cause", addition.cause.isEmpty() ? QJsonValue() : addition.cause}});
    }
    QJsonObject json = tallyAsJson(score.total());
    json.insert("focus", termJson(score.dataset, names));
    json.insert("rating", ratingName(score.total().points));
    json.insert("dimensions", dimensions);
    json.insert("missing", missing);
    return json;
}

void printScore(const Records &records, const Score &score, const QList<Addition> &additions,
                Console &console)
{
    const Tally total = score.total();
    console.print(QStringLiteral("%1: %2, %3")
                      .arg(records.nameOf(score.dataset), total.text(), ratingText(total.points)));
    for (const Dimension dimension : allDimensions)
        console.print("  " + dimensionText(dimension).leftJustified(20)
                      + score.of(dimension).textWithNotChecked());
    for (const Addition &addition : additions) {
        QString line = QStringLiteral("  +%1 %2").arg(addition.points, -3).arg(addition.advice);
        if (!addition.node)
            line = Tr::tr("%1 (needs a distribution)").arg(line);
        console.print(addition.cause.isEmpty() ? line : line + ". " + addition.cause);
    }
}

CheckedLinks checkedLinksOf(const Graph &graph, const QList<Term> &datasets)
{
    QStringList addresses;
    for (const Term dataset : datasets)
        addresses += linksOf(graph, dataset);
    return {{datasets.cbegin(), datasets.cend()}, checkLinks(addresses)};
}

void printScores(const Call &call, const Records &records, const QList<Term> &datasets, bool asJson)
{
    const Graph &graph = records.graph();
    Scorer scorer(graph, call.library,
                  call.parser.isSet("check-links") ? checkedLinksOf(graph, datasets)
                                                   : CheckedLinks());
    Progress &progress = Progress::current();
    progress.begin(Tr::tr("Scoring"), datasets.size());
    TermNames names{fileIri(call.operands().first())};
    QJsonArray scores;
    for (const Term dataset : datasets) {
        const Score score = scorer.score(dataset);
        if (asJson)
            scores.append(scoreAsJson(score, scorer.additionsTo(score), names));
        else
            printScore(records, score, scorer.additionsTo(score), call.console);
        progress.advance();
    }
    if (asJson)
        call.console.print(QJsonDocument(QJsonObject{{"datasets", scores}}));
}

ExitStatus scoreFile(const Call &call)
{
    const Result<QString> format = call.format(scoreFormats());
    if (!format)
        return call.console.fail(format.error().text);
    const QString path = call.operands().first();
    const Result<Input> input = Input::readFirstOperand(call);
    if (!input)
        return call.console.fail(input.error().text);

    const Graph &graph = input->content.graph;
    const ProfilePointer profile = call.profileFor(input->profile, graph, path);
    const Records records(graph, *profile, input->content.layout.prefixes);
    const QList<Term> datasets = datasetsIn(records);
    if (datasets.isEmpty())
        call.console.note(path + ": " + Tr::tr("This file has no dataset to score."));
    printScores(call, records, datasets, *format == u"json");
    return ExitStatus::Done;
}

} // namespace

Command scoreCommand()
{
    return {"score",
            "FILE",
            Tr::tr("Gives each dataset a quality score, and says what would earn more."),
            1,
            1,
            ruleOptions()
                + QList<QCommandLineOption>{formatOption(scoreFormats()),
                                            {"check-links",
                                             Tr::tr("Also ask the web whether the access pages and "
                                                    "download links answer.")}},
            scoreFile};
}

} // namespace steward
