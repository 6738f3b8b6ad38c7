#pragma once

#include "core/rdf/term.h"

#include <QList>

#include <array>

namespace steward {

enum class Dimension { Findability, Accessibility, Interoperability, Reusability, Contextuality };

inline constexpr std::array allDimensions{Dimension::Findability, Dimension::Accessibility,
                                          Dimension::Interoperability, Dimension::Reusability,
                                          Dimension::Contextuality};

QString dimensionText(Dimension dimension);

/// One thing that earns points.
struct Indicator
{
    enum class On { Dataset, Distribution, Either };
    enum class Test {
        Present,
        Listed,
        BothListed, ///< The format and the media type.
        NonProprietary,
        MachineReadable,
        Answers, ///< The only test that needs the network.
        Conforms,
    };

    Dimension dimension;
    On on;
    Term property; ///< None where it is about the whole record.
    Test test;
    int points;
    /// What to do for the points. A function, so that it follows the language.
    QString (*advice)();
};

/// After data.europa.eu's Metadata Quality Assessment. Of those on one property, the first that
/// is missed gives the advice.
const QList<Indicator> &qualityIndicators();

} // namespace steward
