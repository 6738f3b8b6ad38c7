#pragma once

#include <QLabel>

namespace steward {

/// A link that wraps, and is one stop for Tab. The address is no part of its markup.
class PreviewLink final : public QLabel
{
public:
    PreviewLink(const QString &words, QString address);

private:
    void keyPressEvent(QKeyEvent *event) final;
    void paintEvent(QPaintEvent *event) final;

    QString m_address;
};

} // namespace steward
