#include "tests/screenshots/pictures.h"

#include "app/gui/reviewdialog.h"
#include "tests/support/gui/dialogplayer.h"

#include <QPixmap>
#include <QTest>
#include <QWidget>

namespace steward::testing {

void require(bool holds, const char *what)
{
    if (!holds)
        qFatal("Expected that %s.", what);
}

void savePicture(QWidget &widget, const QString &name)
{
    QTest::qWait(700); // The score, the source and the rows of a table follow on timers.
    require(widget.grab().save(name + ".png"), "the picture can be written");
}

void savePicture(const Dialogs::Review &review, const QString &name, int height)
{
    require(!review.rows.isEmpty(), "the review has rows");
    const auto shoot = [&](QDialog &dialog) {
        dialog.resize(dialog.width(), height);
        savePicture(dialog, name);
        dialog.reject();
    };
    DialogPlayer player(QList<DialogPlayer::Step>{{QString(), shoot}});
    showReview(review, nullptr);
    require(player.isFinished(), "the review opens");
}

} // namespace steward::testing
