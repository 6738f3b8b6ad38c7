#pragma once

#include "forms/widgets/look.h"
#include "forms/widgets/taborder.h"

#include <QList>
#include <QPalette>

class QEvent;
class QLayout;
class QHBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QToolButton;
class QVBoxLayout;
class QWidget;

namespace steward {

// Small parts that all forms and panels are built from. Record text stays text in each of them.

/// A wrapping label that never reads its text as markup.
QLabel *plainLabel(const QString &text, Tone tone = Tone::Plain);
void setTone(QWidget *widget, Tone tone);
/// Gives one role of the widget a tint; a strength of 0 takes it away.
void setTint(QWidget *widget, QPalette::ColorRole role, Tone tone, float strength);
/// Works out all tones and tints anew, after the application's palette has changed.
void renewTones();
void scaleFont(QWidget *widget, double factor, bool bold = false);
void keepRoomWhenHidden(QWidget *widget);

/// `text` for a tooltip, which would otherwise be read as markup.
QString plainToolTip(const QString &text);
/// `text` for a button or a menu, where `&` would otherwise mark a shortcut.
QString withoutMnemonic(QString text);

/// A button that looks like a link, and takes Enter as one does.
QToolButton *linkButton(const QString &text, const QString &objectName);
/// A button that shows only an icon; `purpose` is its tooltip and its accessible name.
QToolButton *iconButton(Glyph glyph, const QString &purpose, const QString &objectName);
/// A button that never becomes its dialog's default, so Enter does not press it.
QPushButton *pushButton(const QString &text, const QString &objectName);
QLineEdit *searchBox(const QString &purpose, const QString &objectName);

// Layouts without margins.
QVBoxLayout *columnIn(QWidget *widget, int spacing);
QHBoxLayout *rowIn(QWidget *widget, int spacing);

/// Shows a popup under the right edge of `origin`, or over it where the screen ends.
void dropDown(QWidget *popup, const QWidget *origin, const QSize &size);

/// Takes a widget off the screen now, and deletes it once its own signal handlers have returned.
void discard(QWidget *widget);
void discardContents(QLayout *layout);

/// Whether `event` lets a text box keep the Undo or Redo key for itself. It must not see those:
/// there is one undo history, the document's.
bool offersUndoKey(const QEvent *event);

} // namespace steward
