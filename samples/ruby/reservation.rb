# frozen_string_literal: true

require 'date'

module Lodging
  class Unavailable < StandardError; end

  # A stay of one or more nights in a single room.
  class Reservation
    include Comparable

    ROOM = /\A(?<floor>[1-9])\d{2}[a-c]?\z/i
    RATES = { single: 79.5, double: 120, suite: 1_250 }.freeze
    EXTRAS = %i[breakfast parking].freeze

    attr_reader :room, :arrival, :nights
    @@issued = 0

    # @param room [String] the number on the door
    # @raise [Unavailable] if there is no such room
    def initialize(room, arrival:, nights: 1, kind: :double)
      raise Unavailable, "No room #{room.inspect}\n" unless room =~ ROOM

      @room = room
      @arrival = arrival
      @nights = nights
      @rate = RATES.fetch(kind)
      @number = (@@issued += 1)
    end

    def self.tonight(room, **options)
      new(room, arrival: Date.today, **options)
    end

    def <=>(other) = arrival <=> other&.arrival

    def total(extras = nil)
      discount = case nights
                 when 1..3 then 0
                 when 4...14 then 0.1
                 else 2.5e-1
                 end
      (@rate * nights * (1 - discount)) + ((Array(extras) & EXTRAS).size * 15)
    end

    def each_night
      return to_enum(__method__) unless block_given?

      nights.times { |offset| yield arrival + offset }
    end

    def receipt(paid: false)
      <<~TEXT
        Booking #{format('%05d', @number)}\troom #{room}
        #{paid ? 'Paid' : 'Due'}: #{total.round(2)}
      TEXT
    end
  end
end

=begin
Run this file directly to print a specimen receipt.
=end
if $PROGRAM_NAME == __FILE__
  $stdout.puts Lodging::Reservation.tonight('204', nights: 5).receipt(paid: true)
end
