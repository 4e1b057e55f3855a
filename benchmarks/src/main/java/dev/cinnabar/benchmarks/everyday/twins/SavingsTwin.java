package dev.cinnabar.benchmarks.everyday.twins;

import java.util.ArrayList;
import java.util.List;

/** The twin of {@code savings.m}. */
public final class SavingsTwin {
  public record Customer(String name, long opening, long income, long spending) {}

  public record Bank(int months, List<Customer> customers) {}

  private static final class Account {
    final Customer owner;
    long balance;
    long interest;
    long fees;
    int monthsInDebt;
    boolean frozen;

    Account(Customer owner) {
      this.owner = owner;
      balance = owner.opening;
    }

    void closeMonth(int month) {
      if (frozen) {
        return;
      }
      balance += owner.income - (month % 12 == 0 ? 2 * owner.spending : owner.spending);
      if (balance < 0) {
        chargeFee();
      } else {
        payInterest();
      }
    }

    private void chargeFee() {
      long fee = 500 - balance / 100;
      balance -= fee;
      fees += fee;
      monthsInDebt++;
      frozen = monthsInDebt >= 24;
    }

    private void payInterest() {
      long earned = balance * (balance > 1_000_000 ? 25 : 10) / 10_000;
      balance += earned;
      interest += earned;
      monthsInDebt = 0;
    }
  }

  private SavingsTwin() {}

  public static List<Long> project(Bank bank) {
    List<Account> accounts = new ArrayList<>();
    for (Customer customer : bank.customers) {
      accounts.add(new Account(customer));
    }
    for (int month = 1; month <= bank.months; month++) {
      for (Account account : accounts) {
        account.closeMonth(month);
      }
    }
    return List.of(
        accounts.stream().mapToLong(account -> account.balance).sum(),
        accounts.stream().mapToLong(account -> account.interest).sum(),
        accounts.stream().mapToLong(account -> account.fees).sum(),
        accounts.stream().filter(account -> account.frozen).count());
  }
}
