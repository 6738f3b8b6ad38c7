#include "core/rdf/graphcomparison.h"

#include <QSet>

#include <algorithm>

namespace steward {
namespace {

constexpr int farthestStep = 32;

/// The finaliser of SplitMix64. Colours are summed, so each must be well mixed first.
quint64 mixed(quint64 left, quint64 right)
{
    quint64 bits = left * 0x9E3779B97F4A7C15 + right;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
}

/// The sorted colours of the blank nodes in `triples`, refined until they tell no more apart.
std::vector<quint64> blankColours(const QList<Triple> &triples)
{
    TermMap numbers;
    quint32 blanks = 0;
    for (const Triple &triple : triples) {
        for (const Term term : {triple.subject, triple.object}) {
            if (term.isBlank() && numbers.value(term) == 0)
                numbers[term] = ++blanks;
        }
    }
    std::vector<quint64> colours(blanks);
    const auto colourOf = [&](Term term) {
        return term.isBlank() ? colours[numbers.value(term) - 1] : mixed(term.serial(), 1);
    };
    std::vector<quint64> sorted;
    qsizetype distinct = 0;
    for (int step = 0; step < farthestStep; ++step) {
        std::vector<quint64> refined(blanks);
        for (const auto &[subject, predicate, object] : triples) {
            const quint64 colour =
                mixed(mixed(colourOf(subject), predicate.serial()), colourOf(object));
            if (subject.isBlank())
                refined[numbers.value(subject) - 1] += mixed(colour, subject == object ? 4 : 2);
            if (object.isBlank())
                refined[numbers.value(object) - 1] += mixed(colour, 3);
        }
        sorted = colours = refined;
        std::ranges::sort(refined);
        const qsizetype count = std::unique(refined.begin(), refined.end()) - refined.begin();
        if (std::exchange(distinct, count) == count)
            break;
    }
    std::ranges::sort(sorted);
    return sorted;
}

bool isGround(const Triple &triple)
{
    return !triple.subject.isBlank() && !triple.object.isBlank();
}

} // namespace

bool sameGraph(const Graph &left, const Graph &right)
{
    if (left.size() != right.size())
        return false;
    QList<Triple> leftTriples = left.triples();
    for (const Triple &triple : std::as_const(leftTriples)) {
        if (isGround(triple) && !right.contains(triple))
            return false;
    }
    QList<Triple> rightTriples = right.triples();
    leftTriples.removeIf(isGround);
    rightTriples.removeIf(isGround);
    return leftTriples.size() == rightTriples.size()
           && blankColours(leftTriples) == blankColours(rightTriples);
}

} // namespace steward
