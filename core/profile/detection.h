#pragma once

#include "core/rdf/graph.h"

namespace steward {

struct Detection
{
    QString profileId; ///< Empty where nothing in the file points to a profile.
    QString evidence;  ///< The term that decided it.
};

/// Guesses the profile that a file was written for, by the rules in profiles/detection.json.
Detection detectProfile(const Graph &graph);

/// Tells the steward which profile was chosen, and why.
QString detectionText(const Detection &detection, const QString &profileLabel);

} // namespace steward
