#pragma once

#include <QList>

class QWidget;

namespace steward {

/// The controls that Tab stops at, in the order of the layouts.
QList<QWidget *> tabStopsIn(QWidget *root);
/// Makes Tab follow the layouts, also through widgets that were added later.
void chainTabOrder(QWidget *root);
/// Takes one step of Tab round `stops`; false where the cursor is at none of them. Qt's own step
/// turns back at a widget with a focus proxy, and so can go round a part of a form for ever.
bool stepAlong(QList<QWidget *> stops, bool forwards);

} // namespace steward
