package com.example.voting

import scala.annotation.tailrec
import scala.util.matching.Regex

enum Verdict[+A]:
  case Winner(choice: A, share: Double)
  case NoVotes

trait Named[A]:
  def label(value: A): String

final case class Ballot[A](ranking: List[A], spoiled: Boolean = false):
  def without(choice: A): Ballot[A] = this.copy(ranking.filterNot(_ == choice))

object Election:
  type Tally[A] = Map[A, Int]

  private val Majority = 0.5
  private val Line: Regex = """(\d+)x\s+(.+)""".r

  /** Runs an instant-runoff count.
    *
    * @param ballots every paper in the box
    * @return the first choice to pass [[Majority]]
    */
  @tailrec
  def count[A](ballots: Seq[Ballot[A]]): Verdict[A] =
    val firsts = ballots.filter(!_.spoiled).flatMap(_.ranking.headOption)
    val tally: Tally[A] = firsts.groupMapReduce(identity)(_ => 1)(_ + _)
    tally.maxByOption(_._2) match
      case None => Verdict.NoVotes
      case Some((choice, votes)) if votes > firsts.size * Majority =>
        Verdict.Winner(choice, votes.toDouble / firsts.size)
      case _ =>
        val (weakest, _) = tally.minBy(_._2) // its votes transfer
        count(ballots.map(_.without(weakest)))

  /* "3x oak>elm" stands for three identical papers. */
  def parse(text: String): Seq[Ballot[String]] = text match
    case Line(n, order) => Seq.fill(n.toInt)(Ballot(order.split('>').toList))
    case other => throw new IllegalArgumentException(s"Unreadable:\t$other")

  def announce[A](verdict: Verdict[A])(using names: Named[A]): String = verdict match
    case Verdict.Winner(choice, share) => f"${names.label(choice)}: ${share * 1e2}%.1f"
    case Verdict.NoVotes => "Nobody voted\n"

given Named[String] with
  override def label(value: String): String = value.capitalize

@main def run(): Unit =
  val papers =
    for
      line <- List("4x oak>elm", "3x elm>oak", "2x ash>elm")
      paper <- Election.parse(line)
    yield paper
  println(Election.announce(Election.count(papers)))
