#pragma once

#include <QWidget>

class QLabel;
class QToolButton;
class QVBoxLayout;

namespace steward {

/// A heading that folds its contents away.
class Section final : public QWidget
{
public:
    enum class Size { Large, Small };

    Section(const QString &title, Size size);

    QVBoxLayout *contents() const { return m_contents; }
    void setSummary(const QString &summary);
    bool isExpanded() const;
    void setExpanded(bool expanded);

    /// Expands every section that `widget` is in.
    static void reveal(const QWidget *widget);

private:
    QToolButton *m_toggle;
    QLabel *m_summary;
    QVBoxLayout *m_contents;
};

} // namespace steward
