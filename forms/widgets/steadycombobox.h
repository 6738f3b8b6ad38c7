#pragma once

#include <QComboBox>
#include <QWheelEvent>

namespace steward {

/// A combo box that lets the wheel scroll the form, instead of changing a value in passing.
class SteadyComboBox : public QComboBox
{
public:
    SteadyComboBox() { setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

} // namespace steward
