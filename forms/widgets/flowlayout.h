#pragma once

#include <QLayout>
#include <QWidget>

namespace steward {

/// Sets widgets out like words in a paragraph.
class FlowLayout final : public QLayout
{
public:
    explicit FlowLayout(QWidget *parent);
    ~FlowLayout() final;
    Q_DISABLE_COPY_MOVE(FlowLayout)

    void addItem(QLayoutItem *item) final { m_items.append(item); }
    int count() const final { return int(m_items.size()); }
    QLayoutItem *itemAt(int index) const final { return m_items.value(index); }
    QLayoutItem *takeAt(int index) final;

    Qt::Orientations expandingDirections() const final { return {}; }
    bool hasHeightForWidth() const final { return true; }
    int heightForWidth(int width) const final;
    QSize sizeHint() const final { return {0, heightForWidth(QWIDGETSIZE_MAX)}; }
    void setGeometry(const QRect &area) final;

private:
    QList<QRect> placesFor(int width) const;

    QList<QLayoutItem *> m_items;
};

} // namespace steward
