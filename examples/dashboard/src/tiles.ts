export interface Metric {
  days: number[]
}

const number = (options: Intl.NumberFormatOptions) =>
  new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3, ...options }).format

const UNITS = {
  money: {
    format: number({ style: 'currency', currency: 'USD', notation: 'compact' }),
    names: 'deposits licenses refunds payouts renewals upgrades shipping taxes',
  },
  count: {
    format: number({ notation: 'compact' }),
    names:
      'orders visitors signups bookings carts reviews trials invites ' +
      'installs exports messages tickets deploys builds webhooks seats',
  },
  percent: {
    format: number({ style: 'unit', unit: 'percent' }),
    names: 'conversion retention churn margin bounce mobile referrals storage',
  },
  time: {
    format: number({ style: 'unit', unit: 'millisecond' }),
    names: 'checkout search login catalog database cache images billing',
  },
}

export const tiles = Object.entries(UNITS).flatMap(([unit, { format, names }]) =>
  names.split(' ').map((alias) => ({ alias, url: `/${unit}/${alias}`, format })),
)
