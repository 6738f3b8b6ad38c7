#pragma once

#include "core/shacl/finding.h"

#include <functional>

namespace steward {

/// A SHACL validation report. As SHACL has it, any finding makes sh:conforms false. Without
/// `messageOf`, a result has only the messages of its shape, and no details.
Graph reportGraph(const QList<Finding> &findings,
                  const std::function<QString(const Finding &)> &messageOf = {});

} // namespace steward
