#pragma once

#include "core/preview/datasetpreview.h"

class QWidget;

namespace steward {

/// Lays a preview out. It is built of plain labels, so a record can bring in no markup and nothing
/// from the network.
QWidget *makePreviewPage(const DatasetPreview &preview);

} // namespace steward
