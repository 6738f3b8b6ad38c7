#pragma once

#include "forms/editors/lineeditor.h"

namespace steward {

/// A place as Well-Known Text, or as a box entered by its four edges.
class GeometryEditor final : public LineEditor
{
public:
    explicit GeometryEditor(const Field &field);

private:
    void askForBox(QWidget *button);
};

} // namespace steward
