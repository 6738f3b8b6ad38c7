#pragma once

#include "app/gui/workspace.h"
#include "core/preview/datasetpreview.h"

#include <QDialog>

class QAction;

namespace steward {

/// A record as a catalogue's visitor would see it.
class PreviewDialog final : public QDialog
{
public:
    PreviewDialog(const DatasetPreview &preview, QWidget *parent);
};

/// Previews the record that is shown, and is enabled while there is one to preview.
QAction *makePreviewAction(Workspace &workspace, QWidget *window);

} // namespace steward
