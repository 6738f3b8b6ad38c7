#include "app/gui/preview/previewdialog.h"

#include "app/gui/actions.h"
#include "app/gui/preview/previewpage.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QScreen>
#include <QScrollArea>

namespace steward {

PreviewDialog::PreviewDialog(const DatasetPreview &preview, QWidget *parent)
    : QDialog(parent)
{
    setObjectName("previewDialog");
    setWindowTitle(Tr::tr("Preview"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1080, 860).boundedTo(screen()->availableSize() - QSize(40, 60)));

    auto *area = new QScrollArea;
    area->setObjectName("previewPage");
    area->setAccessibleName(Tr::tr("Preview of %1").arg(preview.title));
    area->setFrameShape(QFrame::NoFrame);
    area->setBackgroundRole(QPalette::Base);
    area->setWidgetResizable(true);
    area->setWidget(makePreviewPage(preview));

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *footer = new QHBoxLayout;
    footer->setContentsMargins(14, 8, 10, 8);
    footer->addWidget(
        plainLabel(Tr::tr("This is what a visitor can read. Each catalogue has a look of its own."),
                   Tone::Muted),
        1);
    footer->addWidget(buttons);
    QVBoxLayout *layout = columnIn(this, 0);
    layout->addWidget(area, 1);
    layout->addLayout(footer);
    area->setFocus();
}

QAction *makePreviewAction(Workspace &workspace, QWidget *window)
{
    QAction *action = makeAction(
        window, "preview", Tr::tr("&Preview as a Visitor"), Qt::CTRL | Qt::Key_R,
        [&workspace, window] {
            workspace.session()->commitTyping();
            const Records records = workspace.session()->records();
            if (const Term record = previewedRecord(records, workspace.selection().value(0)))
                (new PreviewDialog(previewOf(records, record), window))->open();
        });
    action->setIcon(iconOf(Glyph::Preview));
    action->setIconText(Tr::tr("Preview"));
    action->setEnabled(false);
    QObject::connect(&workspace, &Workspace::currentChanged, action, [&workspace, action] {
        const EditSession *session = workspace.session();
        action->setEnabled(session && previewedRecord(session->records(), workspace.current()));
    });
    return action;
}

} // namespace steward
