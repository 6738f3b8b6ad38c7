#pragma once

#include <QPushButton>

namespace steward {

// Painted by hand: with a style sheet, a form takes three times as long to come up.

/// A tinted box with round corners around whatever its layout holds.
class Card : public QWidget
{
public:
    enum class Kind { Panel, Chip };

    explicit Card(Kind kind = Kind::Panel);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Kind m_kind;
};

/// A large button with a title over an explanation.
class Tile final : public QPushButton
{
public:
    Tile(const QString &title, const QString &explanation);

private:
    void paintEvent(QPaintEvent *event) final;
};

} // namespace steward
