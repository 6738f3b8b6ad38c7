#include "core/quality/score.h"

#include "core/base/tr.h"

namespace steward {
namespace {

void countInto(Tally &tally, const Score::Outcome &outcome)
{
    const int points = outcome.indicator->points;
    (outcome.state == Score::State::NotChecked ? tally.notChecked : tally.possible) += points;
    if (outcome.state == Score::State::Earned)
        tally.points += points;
}

} // namespace

QString Tally::text() const
{
    return Tr::tr("%1 of %2", "points").arg(points).arg(possible);
}

QString Tally::textWithNotChecked() const
{
    return notChecked > 0 ? Tr::tr("%1 (%2 not checked)").arg(text()).arg(notChecked) : text();
}

Tally Score::total() const
{
    Tally tally;
    for (const Outcome &outcome : outcomes)
        countInto(tally, outcome);
    return tally;
}

Tally Score::of(Dimension dimension) const
{
    Tally tally;
    for (const Outcome &outcome : outcomes) {
        if (outcome.indicator->dimension == dimension)
            countInto(tally, outcome);
    }
    return tally;
}

const char *ratingName(int points)
{
    constexpr int leastExcellent = 351;
    constexpr int leastGood = 221;
    constexpr int leastSufficient = 121;
    if (points >= leastExcellent)
        return QT_TRANSLATE_NOOP("Tr", "Excellent");
    if (points >= leastGood)
        return QT_TRANSLATE_NOOP("Tr", "Good");
    return points >= leastSufficient ? QT_TRANSLATE_NOOP("Tr", "Sufficient")
                                     : QT_TRANSLATE_NOOP("Tr", "Bad");
}

QString ratingText(int points)
{
    return Tr::tr(ratingName(points));
}

} // namespace steward
