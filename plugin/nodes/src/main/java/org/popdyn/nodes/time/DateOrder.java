package org.popdyn.nodes.time;

/** What a date such as 01/03/2020 begins with. The date itself cannot tell. */
public enum DateOrder {
  UNKNOWN,
  DAY_FIRST,
  MONTH_FIRST
}
