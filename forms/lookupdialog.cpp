#include "forms/lookupdialog.h"

#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace steward {

LookUpDialog::LookUpDialog(const QStringList &services, const ServiceAddresses &addresses,
                           const QString &text, QWidget *parent)
    : QDialog(parent)
    , m_lookUp(addresses)
    , m_service(new QComboBox)
    , m_text(searchBox(Tr::tr("Name to search for"), "lookUpText"))
    , m_stop(new QPushButton(Tr::tr("S&top")))
    , m_status(plainLabel({}))
    , m_list(new QTreeWidget)
{
    setWindowTitle(Tr::tr("Look Up Online"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(760, 420);
    const QHash<QString, Service> known{{"ror", Service::Ror},
                                        {"orcid", Service::Orcid},
                                        {"wikidata", Service::Wikidata},
                                        {"ols", Service::Ols}};
    for (const QString &id : services) {
        if (known.contains(id))
            m_service->addItem(serviceName(known[id]), int(known[id]));
    }
    m_service->setObjectName("lookUpService");
    m_service->setAccessibleName(Tr::tr("Where to search"));
    m_text->setText(text);
    m_stop->setObjectName("lookUpStop");
    m_status->setObjectName("lookUpStatus");
    m_list->setObjectName("lookUpHits");
    m_list->setAccessibleName(Tr::tr("What was found"));
    m_list->setHeaderLabels({Tr::tr("Name"), Tr::tr("Details"), Tr::tr("Address")});
    m_list->setRootIsDecorated(false);
    m_list->setColumnWidth(0, 240);
    m_list->setColumnWidth(1, 240);

    auto *searchButton = new QPushButton(Tr::tr("&Search"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *use = buttons->addButton(Tr::tr("&Use This One"), QDialogButtonBox::ActionRole);
    use->setObjectName("lookUpUse");
    use->setEnabled(false);
    auto *row = new QHBoxLayout;
    row->addWidget(m_service);
    row->addWidget(m_text, 1);
    row->addWidget(searchButton);
    row->addWidget(m_stop);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(row);
    layout->addWidget(m_status);
    layout->addWidget(m_list, 1);
    layout->addWidget(buttons);
    searchButton->setDefault(true);
    m_text->setFocus();
    setStatus(Tr::tr("What you type is sent to this service when you press Search."), false);

    connect(searchButton, &QPushButton::clicked, this, &LookUpDialog::search);
    connect(m_stop, &QPushButton::clicked, this, [this] {
        m_lookUp.cancel();
        setStatus(Tr::tr("The search was stopped."), false);
    });
    connect(&m_lookUp, &LookUp::finished, this, &LookUpDialog::showHits);
    connect(m_list, &QTreeWidget::currentItemChanged, use,
            [use](const QTreeWidgetItem *item) { use->setEnabled(item); });
    connect(m_list, &QTreeWidget::itemActivated, this, &LookUpDialog::pickCurrent);
    connect(use, &QPushButton::clicked, this, &LookUpDialog::pickCurrent);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void LookUpDialog::search()
{
    if (isVisible()) {
        m_list->clear();
        setStatus(Tr::tr("Searching…"), true);
        m_lookUp.search(Service(m_service->currentData().toInt()), m_text->text());
    }
}

void LookUpDialog::showHits(const Result<QList<LookUpHit>> &hits)
{
    m_hits = hits ? *hits : QList<LookUpHit>();
    for (const LookUpHit &hit : std::as_const(m_hits))
        m_list->addTopLevelItem(new QTreeWidgetItem({hit.name, hit.detail, hit.iri.text()}));
    m_list->setCurrentItem(m_list->topLevelItem(0));
    if (!hits)
        setStatus(Tr::tr("%1 You can still type or paste the address in the form.")
                      .arg(hits.error().text),
                  false);
    else
        setStatus(m_hits.isEmpty() ? Tr::tr("Nothing was found. Try fewer or other words.")
                                   : Tr::tr("Choose one."),
                  false);
}

void LookUpDialog::setStatus(const QString &text, bool isSearching)
{
    m_status->setText(text);
    m_stop->setEnabled(isSearching);
}

void LookUpDialog::pickCurrent()
{
    const LookUpHit hit = m_hits.value(m_list->currentIndex().row());
    accept();
    emit picked(hit);
}

} // namespace steward
