#pragma once

#include "core/quality/indicators.h"

namespace steward {

struct Tally
{
    int points = 0;
    int possible = 0; ///< Without what is not checked, which is neither earned nor lost.
    int notChecked = 0;

    /// "215 of 325".
    QString text() const;
    /// "20 of 20 (80 not checked)".
    QString textWithNotChecked() const;

    friend bool operator==(const Tally &, const Tally &) = default;
};

/// How a dataset does on each indicator.
struct Score
{
    enum class State { Earned, Missed, NotChecked };

    struct Outcome
    {
        const Indicator *indicator;
        State state;
        /// The dataset, or the distribution that counts; none where a distribution is lacking.
        Term node;
    };

    Term dataset;
    QList<Outcome> outcomes;

    Tally total() const;
    Tally of(Dimension dimension) const;
};

/// What one field could still earn.
struct Addition
{
    Term node; ///< None where it takes a distribution, and the dataset has none.
    Term property;
    int points = 0;
    QString advice;
    QString cause; ///< Why a link or a rule failed.
    /// Whether it is the points for conforming; the node and property are then the first fault's.
    bool isConformance = false;

    friend bool operator==(const Addition &, const Addition &) = default;
};

/// The MQA's name for so many of its 405 points, as programs read it and as people do.
const char *ratingName(int points);
QString ratingText(int points);

} // namespace steward
